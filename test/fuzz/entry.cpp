// With TRIC_FUZZ, libFuzzer calls the target. Without it, the program runs the target on the files
// that it is given, which makes tests of the inputs that once found a fault.
#include "support/files.h"
#include "test/fuzz/fuzzer.h"

#include <llvm/ADT/ArrayRef.h>

#ifdef TRIC_FUZZ
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    tric::test::tryInput({data, size});
    return 0;
}
#else
int main(int argc, char** argv) {
    for (const char* path : llvm::ArrayRef(argv, argc).drop_front()) {
        llvm::errs() << path << '\n';
        tric::test::tryInput(tric::readFile(path)->getBuffer());
    }
    return argc > 1 ? 0 : 1;
}
#endif
