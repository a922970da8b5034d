cmake_minimum_required(VERSION 3.20)
# LLVM's package runs checks in C.
project(tric VERSION 0.1.0 DESCRIPTION "A teaching compiler for a subset of C" LANGUAGES C CXX)

option(TRIC_BUILD_TESTS "Build the tests" ON)
option(TRIC_STATIC_LLVM "Link LLVM's archives if it has them, which starts faster" ON)

include(cmake/BuildSettings.cmake)
include(cmake/Precompiled.cmake)
include(cmake/Sanitizers.cmake)
include(cmake/LLVM.cmake)
include(cmake/Linker.cmake)
include(cmake/Generate.cmake)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

foreach(stage support lexer ast grammar parser sema codegen viewer inspect driver)
    add_subdirectory(${stage})
endforeach()

if(TRIC_BUILD_TESTS)
    enable_testing()
    add_subdirectory(test)
endif()
