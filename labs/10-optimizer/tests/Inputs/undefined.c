// passes: own-constants
#include <stdio.h>

// These have no value, so they stay. They are never run.
// zero has: 1 sdiv, 1 urem, 1 add, 1 ret
int zero(void) {
    int a = 1, b = a - 1;
    return a / b + (unsigned)a % b;
}

// overflow has: 1 sdiv, 1 ret
int overflow(void) {
    int a = -2147483647, b = -1;
    return (a + b) / b;
}

// shift has: 1 shl, 1 ret
int shift(void) {
    int a = 1, b = a + 31;
    return a << b;
}

int main(void) {
    puts("nothing is divided");
}
