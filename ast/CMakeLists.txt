tric_library(ast
    SOURCES arena.cpp builder.cpp printer.cpp type.cpp
    LINKS tric_lexer)
