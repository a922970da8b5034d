// passes: own-constants,own-branches,own-constants,own-branches,own-constants,own-dead-code
#include <stdio.h>

// Each pass makes work for another.
// scaled has: 1 mul, 1 ret
int scaled(int x) {
    int level = 2, factor, checks = x * x + x;
    if (level > 1)
        factor = level * 5;
    else
        factor = x;
    if (factor != 10)
        printf("%d\n", checks);
    return x * (factor + 1);
}

int main(void) {
    printf("%d\n", scaled(3));
}
