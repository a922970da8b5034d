tric_library(ast
    SOURCES arena.cpp builder.cpp outline.cpp printer.cpp type.cpp
    LINKS tric_lexer)
