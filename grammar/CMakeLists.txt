file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
tric_library(grammar SOURCES ${sources} LINKS tric_support)
