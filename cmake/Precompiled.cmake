# Most of a file's compile time goes on the same few headers. Under clang, precompiling them makes a
# build three times as fast. Under GCC it gains little.
#
# There are two layers. The first has the headers that no lab changes. A library may add a second on
# top of it, which the libraries that link it use too. So after a new token, the tree's headers are
# compiled once, and not once for each folder.

if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    set(TRIC_PRECOMPILES TRUE)
endif()
# CMake would mark them all as system headers, which get no warnings.
set(CMAKE_PCH_PROLOGUE "")

set(TRIC_COMMON_HEADERS ${PROJECT_SOURCE_DIR}/cmake/common_headers.h)

# tric_precompile(TARGET [header...]): with no headers, it uses those of the libraries that it links.
function(tric_precompile target)
    if(NOT TRIC_PRECOMPILES)
        return()
    endif()
    if(ARGN OR target STREQUAL "tric_support")
        target_precompile_headers(${target} PRIVATE ${TRIC_COMMON_HEADERS} ${ARGN})
        set(owner ${target})
    else()
        set(owner tric_support)
        get_target_property(libraries ${target} LINK_LIBRARIES)
        get_target_property(reused ${target} TRIC_REUSES)
        foreach(library ${reused} ${libraries})
            if(owner STREQUAL "tric_support" AND TARGET ${library})
                get_target_property(theirs ${library} TRIC_PRECOMPILED_BY)
                if(theirs)
                    set(owner ${theirs})
                endif()
            endif()
        endforeach()
        target_precompile_headers(${target} REUSE_FROM ${owner})
    endif()
    set_target_properties(${target} PROPERTIES TRIC_PRECOMPILED_BY ${owner})
endfunction()

# tric_precompile_library(TARGET [header...]): the same, with its headers as a second layer.
function(tric_precompile_library target)
    set(headers ${ARGN})
    if(TRIC_SANITIZE)
        # This build proves that each file includes what it needs of the project.
        list(FILTER headers INCLUDE REGEX "^<")
    endif()
    list(TRANSFORM headers PREPEND ${PROJECT_SOURCE_DIR}/ REGEX "^[^<]")
    tric_precompile(${target} ${headers})

    # CMake has no command for layers, so this names the files that it writes with Ninja. Elsewhere
    # the second layer is compiled from nothing.
    if(TRIC_PRECOMPILES AND headers AND CMAKE_GENERATOR STREQUAL "Ninja" AND NOT TRIC_SANITIZE)
        set(first ${PROJECT_BINARY_DIR}/support/CMakeFiles/tric_support.dir/cmake_pch.hxx.pch)
        set_source_files_properties(
            ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/cmake_pch.hxx.cxx PROPERTIES
            COMPILE_OPTIONS "-Xclang;-include-pch;-Xclang;${first}" OBJECT_DEPENDS ${first})
    endif()
endfunction()
