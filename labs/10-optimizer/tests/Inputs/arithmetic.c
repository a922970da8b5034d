// passes: own-constants
#include <stdio.h>

// chain has: 1 ret
int chain(void) {
    int a = 6, b = a * 7, c = b - 2;
    return (c / 3 + c % 3) << 2 | (a < b);
}

// signs has: 1 ret
long signs(void) {
    int a = -7, two = 2;
    unsigned b = a;
    signed char c = a * 20;
    return a / two + a % two + (a >> two) + (long)(b / two + (b >> 28)) + c + (b > 1) + (a > 1);
}

// The pass leaves all other work alone.
// partly has: 2 add, 2 mul, 1 ret
int partly(int x) {
    int a = 2, zero = a - 2, unused = x * x;
    return x * (a + 1) + zero + x;
}

int main(void) {
    printf("%d\n%ld\n%d\n", chain(), signs(), partly(5));
}
