// passes: own-dead-code
#include <stdio.h>

// `sum` is used, but only to make the next `sum`.
// count has: 1 phi, 1 icmp, 1 br, 1 call, 1 add, 1 ret
void count(int n) {
    int sum = 0;
    for (int i = 0; i < n; i++) {
        sum = sum * 3 + i;
        printf("%d\n", i);
    }
}

int main(void) {
    count(3);
}
