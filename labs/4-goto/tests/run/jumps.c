#include <stdio.h>

int find(int wanted) {
    for (int i = 1; i < 9; i++)
        for (int j = i; j < 9; j++)
            if (i * j == wanted)
                goto done;
    return 0;
done:
    return 1;
}

int main(void) {
    int n = 0;
    goto middle;
    while (n < 3) {
        printf("a");
    middle:
        printf("%d", n++);
    }
done:
    if (n++ < 5)
        goto done;
    printf(" %d\n", n);                      // output: 0a1a2 6
    printf("%d %d\n", find(12), find(11));   // output: 1 0
}
