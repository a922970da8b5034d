#include <stdio.h>

int which(int a, double b) {
    unless (a)
        unless (b)
            return 1;
        else
            return 2;
    return 3;
}

int main(void) {
    printf("%d %d %d\n", which(0, 0), which(0, 0.5), which(7, 0)); // output: 1 2 3
    unless (1 && 0) puts("either is false"); // output: either is false
}
