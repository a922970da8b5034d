// passes: own-constants
#include <stdio.h>

// same has: 1 icmp, 1 br, 1 ret
int same(int x) {
    int a = 2, b;
    if (x > 0)
        b = a + 2;
    else
        b = a * 2;
    return b + 1;
}

// differ has: 1 icmp, 1 br, 1 phi, 1 add, 1 ret
int differ(int x) {
    int a = 3, b;
    if (x > 0)
        b = a + 2;
    else
        b = a * 2;
    return b + 1;
}

// One walk from the top is not enough: the phi comes before the sum that it takes.
// loop has: 1 phi, 1 icmp, 1 br, 1 add, 1 ret
int loop(int n) {
    int two = 2, a = 4;
    for (int i = 0; i < n; i++)
        a = two + two;
    return a * 3;
}

int main(void) {
    printf("%d %d\n%d %d\n%d\n", same(1), same(0), differ(1), differ(0), loop(3));
}
