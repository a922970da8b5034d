#include <stdio.h>

struct padded { char a; int b; char c; };
struct packed { char a, c; short s; int b; };
struct outer { char a; struct padded p; double d; char text[3]; };
struct bytes { char a[3]; };
struct mixed { char a; struct bytes b; short s[2]; };
struct outer o;
struct mixed m;

long distance(void *from, void *to) {
    return (char *)to - (char *)from;
}

int main(void) {
    printf("%zu %zu\n", sizeof(struct padded), sizeof(struct packed));     // output: 12 8
    printf("%zu %zu %zu\n", sizeof o, sizeof m.b, sizeof m);               // output: 32 3 8
    printf("%ld %ld\n", distance(&o, &o.p), distance(&o, &o.p.c));         // output: 4 12
    printf("%ld %ld\n", distance(&o, &o.d), distance(&o, o.text));         // output: 16 24
    printf("%ld %ld\n", distance(&m, &m.b), distance(&m, m.s));            // output: 1 4
    struct padded row[3];
    printf("%ld %zu\n", distance(row, &row[2].b), sizeof row);             // output: 28 36
}
