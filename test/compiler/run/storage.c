// RUN: %tric -w --run %s | FileCheck %s --match-full-lines
// RUN: %tric -w -O2 %s -o %t && %t | FileCheck %s --match-full-lines
#include <stdio.h>

const int N = 3;
extern int later[];
int *middle = &later[N - 2];
int later[N] = {10, 20};
int tentative, tentative;
int elided[][2] = {1, 2, {3}, 5};
char words[2][4] = {"abcd", {"e"}};
const char *tail = "hello" + 3;
void *self[100] = {self, &self[1]};
int sparse[1000][1000] = {{1}, {}, {2, 3}};

int counter(void) {
    static int count = 5;
    return count++;
}

int main(void) {
    printf("%d %d %d %zu\n", *middle, later[2], tentative, sizeof later);
    // CHECK: 20 0 0 12
    printf("%zu %d %d %d\n", sizeof elided, elided[1][0], elided[1][1], elided[2][0]);
    // CHECK-NEXT: 24 3 0 5
    printf("%.4s %s %s %d\n", words[0], words[1], tail, self[0] == self && self[1] == self + 1);
    // CHECK-NEXT: abcd e lo 1
    printf("%d %d %d\n", sparse[0][0], sparse[2][1], sparse[999][999]);
    // CHECK-NEXT: 1 3 0
    counter();
    printf("%d\n", counter());
    // CHECK-NEXT: 6
    for (int pass = 0; pass < 2; pass++) {
        int fresh[9] = {1, 2, 3, 4, 5, pass, 7};
        printf("%d %d %d %d\n", fresh[4], fresh[5], fresh[6], fresh[8]);
        fresh[8] = 99;
    }
    // CHECK-NEXT: 5 0 7 0
    // CHECK-NEXT: 5 1 7 0
    int sums[3] = {1, 2, sums[0] + sums[1]};
    long mixed[6] = {(long)&later ^ 1, -1, 2, 3, 4, 5};
    printf("%d %d %ld\n", sums[2], (mixed[0] ^ 1) == (long)&later, mixed[1]);
    // CHECK-NEXT: 3 1 -1
    int tentative = 7;
    {
        extern int tentative;
        printf("%d\n", tentative);
        // CHECK-NEXT: 0
    }
}
