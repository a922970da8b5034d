tric_library(support
    SOURCES diagnostic_printer.cpp diagnostics.cpp encoding.cpp files.cpp source.cpp
    LINKS fmt::fmt)
tric_link_llvm(tric_support support)
