#include <stdio.h>

enum colour { RED, GREEN = 5, BLUE, };
enum { BELOW = -2, NEXT, SIZE = BLUE * 2 };
static enum colour favourite = GREEN;

enum colour after(enum colour c) {
    switch (c) {
    case RED: return GREEN;
    default: return BLUE;
    }
}

int main(void) {
    int table[SIZE];
    printf("%d %d %d %d\n", RED, GREEN, BLUE, NEXT);                 // output: 0 5 6 -1
    printf("%d %zu\n", after(favourite), sizeof table / sizeof RED); // output: 6 12
    {
        enum { RED = RED + 10 };
        printf("%d\n", RED); // output: 10
    }
    printf("%d\n", RED);     // output: 0
}
