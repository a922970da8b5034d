#include <stdio.h>

struct pair { int first; int rest[2]; } table[3];
int *first = &table[1].first;
int *last = &table[2].rest[1];
int *rest = (table + 1)->rest;

int main(void) {
    *first = 1;
    *last = 2;
    *rest = 3;
    printf("%d %d %d\n", table[1].first, table[2].rest[1], table[1].rest[0]); // output: 1 2 3
}
