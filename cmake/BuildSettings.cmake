# How everything is compiled and linked.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# -O3 takes longer to build and makes tric no faster.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

# Designated initializers leave members to their defaults on purpose. With a newer compiler that
# warns of more, configure with --compile-no-warning-as-error.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
set(CMAKE_COMPILE_WARNING_AS_ERROR ON)
if(CMAKE_VERSION VERSION_LESS 3.24)
    add_compile_options(-Werror)
endif()

# GCC 12 sees overlapping copies in correct uses of std::string.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    add_compile_options(-Wno-restrict)
endif()

include(CheckLinkerFlag)
function(tric_link_with_first_of)
    foreach(flag ${ARGN})
        string(MAKE_C_IDENTIFIER "TRIC_LINKER_TAKES${flag}" supported)
        check_linker_flag(CXX ${flag} ${supported})
        if(${supported})
            add_link_options(${flag})
            return()
        endif()
    endforeach()
endfunction()

# The default linker takes several times as long over LLVM's archives.
tric_link_with_first_of(-fuse-ld=lld -fuse-ld=gold)
# Start-up time goes on loading shared libraries, and on relocating LLVM's tables.
tric_link_with_first_of(-Wl,--as-needed)
tric_link_with_first_of(-Wl,--gc-sections)
tric_link_with_first_of(-no-pie)
# LLVM runs hundreds of constructors. This puts them on a few pages, not one each.
tric_link_with_first_of(-Wl,-z,keep-text-section-prefix)

# tric_library(NAME SOURCES file... LINKS target...): one stage, as the library tric_NAME.
function(tric_library name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LINKS")
    add_library(tric_${name} STATIC ${ARG_SOURCES})
    target_include_directories(tric_${name} PUBLIC ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
    target_link_libraries(tric_${name} PUBLIC ${ARG_LINKS})
endfunction()
