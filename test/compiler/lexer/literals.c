// RUN: %tric -w --run %s | FileCheck %s --match-full-lines
#define NULL 0
#include <stdio.h>

#pragma nothing to see 'here
#define TWICE_N (N + N)
#define N 21
#define N 21
#define self self
#define GREETING "hel" "lo"
#define inline

int main(void) {
    printf("%d %d %d %u\n", 010, 0x1F, 0, 4294967295u);
    // CHECK: 8 31 0 4294967295
    printf("%zu %zu %zu %zu %zu\n", sizeof 2147483647, sizeof 2147483648, sizeof 0xFFFFFFFF, sizeof 1ll, sizeof 'a');
    // CHECK-NEXT: 4 8 4 8 4
    printf("%d %d %d\n", -1 < 0x7FFFFFFF, -1 < 0x80000000, -1 < 2147483648);
    // CHECK-NEXT: 1 0 1
    printf("%g %g %g %g %.10f\n", 1., .5e1, 0x1.8p1, 09.5, 0.1f);
    // CHECK-NEXT: 1 5 3 9.5 0.1000000015
    printf("%d %d %d %d %d\n", '\n', '\0', '\101', '\x41', '\'');
    // CHECK-NEXT: 10 0 65 65 39
    printf("%s|%s|%zu\n", "\x41" "B\1034", "é\u00e9", sizeof "a\0b");
    // CHECK-NEXT: ABC4|éé|4
    int self = TWICE_N, größe = sizeof(inline int);
    printf("%d %d %s\n", self, größe, GREETING "!");
    // CHECK-NEXT: 42 4 hello!
    pri\
ntf("spl\
iced /* not a comment */\n"); // and this comment goes on \
    puts("hidden");
    // CHECK-NEXT: spliced /* not a comment */
    puts("end");
    // CHECK-NEXT: end
}
