// Linked only into builds with TRIC_SANITIZE.

/// LLVM's libraries are not instrumented. Its allocators' inline code, compiled here, would poison
/// memory that their compiled code then hands out, and its signal stack would replace the
/// sanitizer's. A report must also not pass for exit status 1.
// NOLINTNEXTLINE(readability-identifier-naming): the sanitizer calls it by this name.
extern "C" const char* __asan_default_options() {
    return "allow_user_poisoning=0:use_sigaltstack=0:detect_stack_use_after_return=0:exitcode=70";
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" const char* __ubsan_default_options() {
    return "print_stacktrace=1:exitcode=70";
}
