tric_library(support
    SOURCES diagnostic_printer.cpp diagnostics.cpp encoding.cpp files.cpp heap.cpp source.cpp
        document/document.cpp document/graphviz.cpp document/html.cpp document/latex.cpp
        document/latex_text.cpp document/markdown.cpp document/text.cpp
    LINKS fmt::fmt)
tric_link_llvm(tric_support support)
