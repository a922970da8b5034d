tric_library(driver SOURCES command_line.cpp LINKS tric_support Threads::Threads)
tric_link_llvm(tric_driver option)
target_compile_definitions(tric_driver PUBLIC TRIC_VERSION="${PROJECT_VERSION}")

# tric_program(NAME FOLDER library...): all but its main function is the library
# tric_FOLDER_command, which the playground uses too.
function(tric_program name folder)
    tric_generate_options(${folder}/options.inc ${folder}/options.td)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    tric_library(${folder}_command SOURCES ${sources} ${folder}/options.inc LINKS tric_driver ${ARGN})
    add_executable(${name} ${folder}/main.cpp)
    target_link_libraries(${name} PRIVATE tric_${folder}_command)
    tric_precompile(${name})
endfunction()

tric_program(tric tric tric_inspect tric_pipeline)
tric_program(tric-grammar grammar tric_grammar tric_viewer)

add_executable(tric-tables tables/main.cpp)
target_link_libraries(tric-tables PRIVATE tric_grammar_core)
tric_precompile(tric-tables)
