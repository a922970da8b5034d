# Builds that check themselves as they run.

option(TRIC_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(TRIC_FUZZ "Build the targets in test/fuzz with libFuzzer; needs clang and TRIC_SANITIZE" OFF)

if(TRIC_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
        -fno-omit-frame-pointer)
    add_link_options(-fsanitize=address,undefined)
endif()
if(TRIC_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()
