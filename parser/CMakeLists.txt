tric_generate_tables(lr1/generated.h lr1/tric.grammar lr1)
tric_generate_tables(op/generated.h op/tric.grammar op)

tric_library(parser
    SOURCES parser.cpp
        rd/recursive_descent.cpp
        lr1/expectation.cpp lr1/generated.h lr1/lr1_parser.cpp
        op/diagnosis.cpp op/generated.h op/precedence_parser.cpp op/refiner.cpp
    LINKS tric_ast)
