#include <stdio.h>

int main(void) {
    int n = 0, sum = 0;
    repeat {
        if (++n % 2)
            continue;
        repeat break; until (0);
        sum += n;
    } until (n >= 5);
    printf("%d %d\n", n, sum); // output: 5 6
}
