#include <stdio.h>

int main(void) {
    int a = 20, b = 5, c[2] = {2, 3};
    printf("%d %d\n", a - b - c[0], a / b / c[0]);     // output: 13 2
    a -= b *= c[1];
    printf("%d %d\n", a, a < b ? -a++ : (char)b);      // output: 5 -5
}
