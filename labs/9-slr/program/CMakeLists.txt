# own-slr, from the slr.cpp of the copy in WORK. It has none of tric's libraries to lean on.
cmake_minimum_required(VERSION 3.21)
project(own-slr LANGUAGES CXX)

if(NOT EXISTS ${WORK}/labs/9-slr/slr.cpp)
    message(FATAL_ERROR "There is no labs/9-slr/slr.cpp. `scripts/lab start 9` makes it.")
endif()
add_executable(own-slr main.cpp ${WORK}/labs/9-slr/slr.cpp)
target_include_directories(own-slr PRIVATE ../../..)
target_compile_features(own-slr PRIVATE cxx_std_20)
target_compile_options(own-slr PRIVATE -g -Wall -Wextra -Werror=return-type)
# An index that is out of range then stops the program, with a message.
target_compile_definitions(own-slr PRIVATE _GLIBCXX_ASSERTIONS)
set_target_properties(own-slr PROPERTIES UNITY_BUILD OFF
    RUNTIME_OUTPUT_DIRECTORY ${WORK}/build-lab/bin)
