// Tric promises left to right, where C leaves it open.
// RUN: %tric --run %s | FileCheck %s --match-full-lines
// RUN: %tric -O2 --run %s | FileCheck %s --match-full-lines
#include <stdio.h>

int cells[4];

int say(int n) {
    printf("%d", n);
    return n;
}
int *where(int n) { return cells + say(n); }
void three(int a, int b, int c) {}

int main(void) {
    say(1) + say(2) * say(3), puts("");
    // CHECK: 123
    three(say(1), say(2), say(3)), puts("");
    // CHECK-NEXT: 123
    *where(1) = say(2), *where(3) += say(4), puts("");
    // CHECK-NEXT: 1234
    where(1)[say(2)], say(1)[where(2)], say(1) < say(2), puts("");
    // CHECK-NEXT: 121212
    int list[] = {say(1), 0, say(2)};
    puts("");
    // CHECK-NEXT: 12
    say(0) && say(9), say(1) || say(9), say(2) ? say(3) : say(9), sizeof say(9), puts("");
    // CHECK-NEXT: 0123
}
