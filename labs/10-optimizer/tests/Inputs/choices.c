// passes: own-constants,own-branches
#include <stdio.h>

// taken has: 1 call, 1 ret
void taken(void) {
    int debug = 0;
    if (debug)
        puts("never");
    else
        puts("always");
}

// The blocks of this loop reach each other, but nothing reaches them.
// skipped has: 1 call, 1 icmp, 1 br, 1 ret
void skipped(int x) {
    int limit = 3;
    if (limit > 5)
        while (x--)
            puts("never");
    if (x > limit)
        puts("large");
}

int main(void) {
    taken();
    skipped(4);
    skipped(1);
}
