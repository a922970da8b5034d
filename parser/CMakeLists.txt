tric_generate_tables(lr1/generated.h lr1/tric.grammar lr1)
tric_generate_tables(op/generated.h op/tric.grammar op)

tric_library(parser
    SOURCES parser.cpp
        rd/recovery.cpp rd/recursive_descent.cpp
        lr1/expectation.cpp lr1/generated.h lr1/lr1_parser.cpp lr1/recovery.cpp
        op/diagnosis.cpp op/generated.h op/precedence_parser.cpp op/recovery.cpp op/refiner.cpp
        recovery/braces.cpp recovery/else_slips.cpp recovery/impasse.cpp recovery/left_out.cpp
        recovery/operator_slips.cpp recovery/recovery.cpp recovery/reporter.cpp
        recovery/salvage.cpp recovery/skipping.cpp recovery/slips.cpp recovery/wording.cpp
    LINKS tric_ast)
