#include <stdio.h>

int main(void) {
    int n = 0;
    repeat n++; until (1);
    printf("%d\n", n); // output: 1
    repeat n *= 2; until (n > 100 || n < 0);
    printf("%d\n", n); // output: 128
}
