#include <stdio.h>

typedef char T;

int twice(int T) {
    return (T) * 2;
}

int main(void) {
    {
        typedef double T;
        typedef void Unused;
        T half = 0.5;
        printf("%g %zu\n", half, sizeof(T));          // output: 0.5 8
    }
    {
        int T[sizeof(T) + 2];
        printf("%zu\n", sizeof(T));                   // output: 12
    }
    for (T c = 'a'; c < 'b'; c++)
        printf("%zu %d\n", sizeof(T), twice(c));      // output: 1 194
}
