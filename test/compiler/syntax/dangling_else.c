// An else belongs to the nearest if that has none, by the shape of the tree and by the result.
// RUN: %tric --emit=ast %s | %shape | FileCheck %s --check-prefix=TREE
// RUN: %tric --run %s | FileCheck %s --check-prefix=VALUE --match-full-lines
#include <stdio.h>

int nearest(int a, int b) {
    if (a) if (b) return 1; else return 2;
    // TREE: (If a (If b (Return 1) (Return 2)))
    return 0;
}

int braced(int a, int b) {
    if (a) { if (b) return 1; } else return 2;
    // TREE: (If a (Block (If b (Return 1))) (Return 2))
    return 0;
}

int both(int a, int b) {
    if (a) if (b) return 1; else return 2; else return 3;
    // TREE: (If a (If b (Return 1) (Return 2)) (Return 3))
}

int through_loop(int a, int b) {
    if (a) while (1) if (b) return 1; else return 2;
    // TREE: (If a (While 1 (If b (Return 1) (Return 2))))
    return 0;
}

int past_loop(int a, int b) {
    if (a) while (b) return 1; else return 2;
    // TREE: (If a (While b (Return 1)) (Return 2))
    return 0;
}

int past_do(int a, int b) {
    if (a) do if (b) return 1; while (0); else return 2;
    // TREE: (If a (DoWhile (If b (Return 1)) 0) (Return 2))
    return 0;
}

int ladder(int a, int b) {
    if (a) return 1; else if (b) return 2; else return 3;
    // TREE: (If a (Return 1) (If b (Return 2) (Return 3)))
}

int main(void) {
    for (int a = 0; a < 2; a++)
        for (int b = 0; b < 2; b++)
            printf("%d %d: %d %d %d %d %d %d %d\n", a, b, nearest(a, b), braced(a, b), both(a, b),
                   through_loop(a, b), past_loop(a, b), past_do(a, b), ladder(a, b));
    // VALUE:      0 0: 0 2 3 0 2 2 3
    // VALUE-NEXT: 0 1: 0 2 3 0 2 2 2
    // VALUE-NEXT: 1 0: 2 0 2 2 0 0 1
    // VALUE-NEXT: 1 1: 1 1 1 1 1 1 1
}
