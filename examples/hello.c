// The smallest useful program: one function, one call, one string.
// Small enough to read all of `--emit=tokens`, `--emit=ast` and `-emit-llvm`.

#include <stdio.h>

int main(void) {
    printf("Hello, world!\n");
    return 0;
}
