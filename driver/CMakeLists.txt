tric_library(driver SOURCES command_line.cpp LINKS tric_support Threads::Threads)
tric_link_llvm(tric_driver option)
target_compile_definitions(tric_driver PUBLIC TRIC_VERSION="${PROJECT_VERSION}")

# tric_program(NAME FOLDER LINKS library... REUSES library): all but its main function is the library
# tric_FOLDER_command, which the playground uses too.
function(tric_program name folder)
    cmake_parse_arguments(PARSE_ARGV 2 ARG "" "REUSES" "LINKS")
    tric_generate_options(${folder}/options.inc ${folder}/options.td)
    # As a step of the library, this would wait for all that the library links.
    add_custom_target(${name}-options DEPENDS ${folder}/options.inc)

    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    tric_library(${folder}_command SOURCES ${sources} LINKS tric_driver ${ARG_LINKS}
        REUSES ${ARG_REUSES})
    add_dependencies(tric_${folder}_command ${name}-options)
    add_executable(${name} ${folder}/main.cpp)
    target_link_libraries(${name} PRIVATE tric_${folder}_command)
    tric_precompile(${name} REUSES ${ARG_REUSES})
endfunction()

tric_program(tric tric LINKS tric_inspect tric_pipeline REUSES tric_ast)
tric_program(tric-grammar grammar LINKS tric_grammar tric_viewer REUSES tric_grammar_core)

add_executable(tric-tables tables/main.cpp)
target_link_libraries(tric-tables PRIVATE tric_grammar_core)
tric_precompile(tric-tables REUSES tric_grammar_core)
