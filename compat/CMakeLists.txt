# Headers that have moved since version 0.1. The build writes one that forwards under each old name.
function(tric_forward old new)
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/${old} CONTENT "#pragma once\n#include \"${new}\"\n")
    get_filename_component(folder ${old} DIRECTORY)
    if(PROJECT_IS_TOP_LEVEL)
        install(FILES ${PROJECT_BINARY_DIR}/${old} COMPONENT libraries
            DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/tric/${folder})
    endif()
endfunction()

tric_forward(inspect/front_end.h inspect/step_filter.h)
tric_forward(lexer/bundled_headers.h lexer/preprocessor/bundled_headers.h)
tric_forward(lexer/byte_runs.h compat/byte_runs.h)
tric_forward(lexer/preprocessor.h lexer/preprocessor/preprocessor.h)
tric_forward(parser/rd/token_cursor.h compat/token_cursor.h)
tric_forward(parser/recovery/impasse.h parser/recovery/error_site.h)
tric_forward(parser/recovery/salvage.h parser/recovery/sound_parts.h)
