// Linked only into builds with TRIC_SANITIZE.

// LLVM's signal stack would replace the sanitizer's. The fuzz targets never set it up.
#ifdef TRIC_FUZZ
#define TRIC_SIGNAL_STACK "1"
#else
#define TRIC_SIGNAL_STACK "0"
#endif

// NOLINTBEGIN(readability-identifier-naming): the sanitizers call these by name.

/// LLVM's libraries are not instrumented, and its allocators' inline code, compiled here, would
/// poison memory that they then hand out. A report must not pass for exit status 1.
extern "C" const char* __asan_default_options() {
    return "allow_user_poisoning=0:detect_stack_use_after_return=0:exitcode=70:"
           "quarantine_size_mb=32:use_sigaltstack=" TRIC_SIGNAL_STACK;
}

extern "C" const char* __ubsan_default_options() {
    return "print_stacktrace=1:exitcode=70";
}

// NOLINTEND(readability-identifier-naming)
