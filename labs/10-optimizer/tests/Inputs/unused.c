// passes: own-dead-code
#include <stdio.h>

int total;

// chain has: 1 add, 1 ret
int chain(int x, int *p) {
    int a = x * x, b = a - *p, c = b / 3;
    return x + 1;
}

// effects has: 1 mul, 1 store, 1 call, 1 ret
void effects(int x) {
    int twice = x * 2, length = puts("called"), more = length + twice;
    total = twice;
}

// The pass leaves all other work alone.
// constant has: 1 add, 1 ret
int constant(int x) {
    int a = 1, unused = x - a;
    return a + 2;
}

int main(void) {
    effects(4);
    printf("%d\n%d\n%d\n", chain(3, &total), total, constant(1));
}
