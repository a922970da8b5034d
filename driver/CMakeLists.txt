tric_library(driver SOURCES command_line.cpp LINKS tric_support Threads::Threads)
tric_link_llvm(tric_driver option)
target_compile_definitions(tric_driver PUBLIC TRIC_VERSION="${PROJECT_VERSION}")

tric_generate_options(tric/options.inc tric/options.td)
add_executable(tric tric/compile.cpp tric/link.cpp tric/main.cpp tric/options.cpp tric/options.inc)
target_link_libraries(tric PRIVATE tric_codegen tric_driver tric_parser tric_sema)

tric_generate_options(grammar/options.inc grammar/options.td)
file(GLOB sources CONFIGURE_DEPENDS grammar/*.cpp)
add_executable(tric-grammar ${sources} grammar/options.inc)
target_link_libraries(tric-grammar PRIVATE tric_driver tric_grammar)
