# flex and Bison are peers to measure against, and no part of the product.
find_package(benchmark QUIET)
find_package(BISON QUIET)
find_package(FLEX QUIET)
if(NOT benchmark_FOUND OR NOT BISON_FOUND OR NOT FLEX_FOUND)
    message(STATUS "No Google Benchmark, flex or bison, so there is no target text-to-ast")
    return()
endif()

bison_target(parser peer/parser.y ${CMAKE_CURRENT_BINARY_DIR}/parser.tab.cpp
    DEFINES_FILE ${CMAKE_CURRENT_BINARY_DIR}/parser.tab.h COMPILE_FLAGS -Werror=conflicts-sr)
# Full, aligned tables are the fastest that flex has.
flex_target(scanner peer/scanner.l ${CMAKE_CURRENT_BINARY_DIR}/scanner.cpp COMPILE_FLAGS -Cfa)
add_flex_bison_dependency(scanner parser)
set_source_files_properties(${BISON_parser_OUTPUT_SOURCE} ${FLEX_scanner_OUTPUTS}
    PROPERTIES COMPILE_OPTIONS -w)

add_executable(text-to-ast EXCLUDE_FROM_ALL
    text_to_ast.cpp ${BISON_parser_OUTPUTS} ${FLEX_scanner_OUTPUTS})
target_include_directories(text-to-ast PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(text-to-ast PRIVATE tric_parser benchmark::benchmark)
set_target_properties(text-to-ast PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
