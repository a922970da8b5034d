// RUN: %tric --run %s | FileCheck %s --match-full-lines
// RUN: %tric -O2 --run %s | FileCheck %s --match-full-lines
#include <stdio.h>

// Duff's device: labels inside a loop inside the switch.
int count_to(int n) {
    int total = 0, rounds = (n + 2) / 3;
    switch (n % 3) {
        int skipped = 100;
    case 0:
        do {
            total++;
        case 2:
            total++;
        case 1:
            skipped = 1;
            total += skipped;
        } while (--rounds > 0);
    }
    return total;
}

int main(void) {
    printf("%d %d %d\n", count_to(7), count_to(8), count_to(9));
    // CHECK: 7 8 9
    for (int i = 0;; i++) {
        switch (i) {
        default:
            putchar('d');
        case 1:
            putchar('1');
            break;
        case 2:
            continue;
        }
        if (i == 3)
            break;
        putchar(',');
    }
    puts("");
    // CHECK-NEXT: d1,1,d1
    return 0;
    puts("never");
    // CHECK-NOT: never
}
