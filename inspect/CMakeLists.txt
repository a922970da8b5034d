tric_library(inspect
    SOURCES comparison.cpp front_end.cpp recorder.cpp trace_report.cpp
    LINKS tric_parser tric_viewer)
