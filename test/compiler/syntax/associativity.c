// The associativity of each level, by the shape of the tree and by the result.
// RUN: %tric --emit=ast %s | %shape | FileCheck %s --check-prefix=TREE
// RUN: %tric --run %s | FileCheck %s --check-prefix=VALUE --match-full-lines
#include <stdio.h>

int z, a, b, c, d, v[3], *p;
int m[2][2] = {{1, 2}, {3, 4}};

int twice(int x) { return 2 * x; }

void reset(void) {
    z = 0, a = 2, b = 3, c = 5, d = 47;
    v[0] = 10, v[1] = 20, v[2] = 30, p = v;
}

void show(long value) {
    printf("%ld\n", value);
    reset();
}

int main(void) {
    reset();
    show((a , b , c));
    // TREE: (Call show (Paren (, (, a b) c)))
    // VALUE: 5
    show((a = b = c));
    // TREE: (Call show (Paren (= a (= b c))))
    // VALUE-NEXT: 5
    show((d -= c -= a));
    // TREE: (Call show (Paren (-= d (-= c a))))
    // VALUE-NEXT: 44
    show((d += c *= b <<= a));
    // TREE: (Call show (Paren (+= d (*= c (<<= b a)))))
    // VALUE-NEXT: 107
    show((d /= c %= b |= a));
    // TREE: (Call show (Paren (/= d (%= c (|= b a)))))
    // VALUE-NEXT: 23
    show((d >>= c &= b ^= a));
    // TREE: (Call show (Paren (>>= d (&= c (^= b a)))))
    // VALUE-NEXT: 23
    show((a ? b : z ? c : d));
    // TREE: (Call show (Paren (Conditional a b (Conditional z c d))))
    // VALUE-NEXT: 3
    show((a ? z ? b : c : d));
    // TREE: (Call show (Paren (Conditional a (Conditional z b c) d)))
    // VALUE-NEXT: 5
    show((z || z || a));
    // TREE: (Call show (Paren (|| (|| z z) a)))
    // VALUE-NEXT: 1
    show((a && b && z));
    // TREE: (Call show (Paren (&& (&& a b) z)))
    // VALUE-NEXT: 0
    show((a | b | d));
    // TREE: (Call show (Paren (| (| a b) d)))
    // VALUE-NEXT: 47
    show((a ^ b ^ d));
    // TREE: (Call show (Paren (^ (^ a b) d)))
    // VALUE-NEXT: 46
    show((b & c & d));
    // TREE: (Call show (Paren (& (& b c) d)))
    // VALUE-NEXT: 1
    show((b == b == 1));
    // TREE: (Call show (Paren (== (== b b) 1)))
    // VALUE-NEXT: 1
    show((a != b == c));
    // TREE: (Call show (Paren (== (!= a b) c)))
    // VALUE-NEXT: 0
    show((d > c > b));
    // TREE: (Call show (Paren (> (> d c) b)))
    // VALUE-NEXT: 0
    show((d < c <= b));
    // TREE: (Call show (Paren (<= (< d c) b)))
    // VALUE-NEXT: 1
    show((d >> a << 1));
    // TREE: (Call show (Paren (<< (>> d a) 1)))
    // VALUE-NEXT: 22
    show((d - c - a));
    // TREE: (Call show (Paren (- (- d c) a)))
    // VALUE-NEXT: 40
    show((d - c + a));
    // TREE: (Call show (Paren (+ (- d c) a)))
    // VALUE-NEXT: 44
    show((d / c / a));
    // TREE: (Call show (Paren (/ (/ d c) a)))
    // VALUE-NEXT: 4
    show((d / c * a));
    // TREE: (Call show (Paren (* (/ d c) a)))
    // VALUE-NEXT: 18
    show((d * b % c));
    // TREE: (Call show (Paren (% (* d b) c)))
    // VALUE-NEXT: 1
    show((- ~a));
    // TREE: (Call show (Paren (- (~ a))))
    // VALUE-NEXT: 3
    show(((int)(char)300));
    // TREE: (Call show (Paren (Cast int (Cast char 300))))
    // VALUE-NEXT: 44
    show((m[1][0]));
    // TREE: (Call show (Paren (Index (Index m 1) 0)))
    // VALUE-NEXT: 3
    show((v[0]--));
    // TREE: (Call show (Paren (postfix -- (Index v 0))))
    // VALUE-NEXT: 10
}
