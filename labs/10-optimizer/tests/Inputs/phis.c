// passes: own-constants,own-branches,own-constants
#include <stdio.h>

// The phi must forget the edge that is gone, though the block that it came from stays.
// edge has: 1 ret
int edge(void) {
    int on = 1, a = 1;
    if (on)
        a = 5;
    return a + 1;
}

// both has: 1 ret
int both(void) {
    int on = 0, a;
    if (on)
        a = 10;
    else
        a = 20;
    return a * 2;
}

int main(void) {
    printf("%d\n%d\n", edge(), both());
}
