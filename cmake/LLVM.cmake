# Finds LLVM, and links parts of it.

set(TRIC_LLVM_VERSION 19)

# Distributions install each version under a prefix of its own, where CMake does not look.
find_package(LLVM ${TRIC_LLVM_VERSION}.1 CONFIG QUIET HINTS
    /usr/lib/llvm-${TRIC_LLVM_VERSION} /usr/lib/llvm${TRIC_LLVM_VERSION}
    /usr/lib64/llvm${TRIC_LLVM_VERSION} /opt/homebrew/opt/llvm@${TRIC_LLVM_VERSION}
    /usr/local/opt/llvm@${TRIC_LLVM_VERSION})
if(NOT LLVM_FOUND)
    message(FATAL_ERROR "tric needs LLVM ${TRIC_LLVM_VERSION}. Install it (on Debian and Ubuntu, "
        "llvm-${TRIC_LLVM_VERSION}-dev), or point -DLLVM_DIR at its lib/cmake/llvm folder.")
endif()

find_library(TRIC_LLVM_ARCHIVE libLLVMCore.a PATHS ${LLVM_LIBRARY_DIR} NO_DEFAULT_PATH)
if(TRIC_STATIC_LLVM AND TRIC_LLVM_ARCHIVE AND TARGET LLVMCore)
    set(TRIC_LLVM_LINKAGE static)
else()
    set(TRIC_LLVM_LINKAGE shared)
endif()
message(STATUS "Using LLVM ${LLVM_PACKAGE_VERSION} (${TRIC_LLVM_LINKAGE}) from ${LLVM_DIR}")

# tric_link_llvm(TARGET component...)
function(tric_link_llvm target)
    set(libraries LLVM)
    if(TRIC_LLVM_LINKAGE STREQUAL "static")
        llvm_map_components_to_libnames(libraries ${ARGN})
    endif()
    target_include_directories(${target} SYSTEM PUBLIC ${LLVM_INCLUDE_DIRS})
    target_link_libraries(${target} PUBLIC ${libraries})
endfunction()
