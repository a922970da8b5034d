// Each precedence level against its neighbours, by the shape of the tree and by the result.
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
    show((a , b = c));
    // TREE: (Call show (Paren (, a (= b c))))
    // VALUE: 5
    show((a = b , c));
    // TREE: (Call show (Paren (, (= a b) c)))
    // VALUE-NEXT: 5
    show((a = z ? b : c));
    // TREE: (Call show (Paren (= a (Conditional z b c))))
    // VALUE-NEXT: 5
    show((a ? b , c : d));
    // TREE: (Call show (Paren (Conditional a (, b c) d)))
    // VALUE-NEXT: 5
    show((a || z ? b : c));
    // TREE: (Call show (Paren (Conditional (|| a z) b c)))
    // VALUE-NEXT: 3
    show((a ? b : z || c));
    // TREE: (Call show (Paren (Conditional a b (|| z c))))
    // VALUE-NEXT: 3
    show((a || b && z));
    // TREE: (Call show (Paren (|| a (&& b z))))
    // VALUE-NEXT: 1
    show((z && a || b));
    // TREE: (Call show (Paren (|| (&& z a) b)))
    // VALUE-NEXT: 1
    show((z && a | b));
    // TREE: (Call show (Paren (&& z (| a b))))
    // VALUE-NEXT: 0
    show((b | a && z));
    // TREE: (Call show (Paren (&& (| b a) z)))
    // VALUE-NEXT: 0
    show((a | b ^ a));
    // TREE: (Call show (Paren (| a (^ b a))))
    // VALUE-NEXT: 3
    show((a ^ b | a));
    // TREE: (Call show (Paren (| (^ a b) a)))
    // VALUE-NEXT: 3
    show((a ^ b & c));
    // TREE: (Call show (Paren (^ a (& b c))))
    // VALUE-NEXT: 3
    show((c & b ^ a));
    // TREE: (Call show (Paren (^ (& c b) a)))
    // VALUE-NEXT: 3
    show((b & c == c));
    // TREE: (Call show (Paren (& b (== c c))))
    // VALUE-NEXT: 1
    show((c != b & a));
    // TREE: (Call show (Paren (& (!= c b) a)))
    // VALUE-NEXT: 0
    show((z == c < b));
    // TREE: (Call show (Paren (== z (< c b))))
    // VALUE-NEXT: 1
    show((c >= b != a));
    // TREE: (Call show (Paren (!= (>= c b) a)))
    // VALUE-NEXT: 1
    show((b < a << a));
    // TREE: (Call show (Paren (< b (<< a a))))
    // VALUE-NEXT: 1
    show((d >> a <= b));
    // TREE: (Call show (Paren (<= (>> d a) b)))
    // VALUE-NEXT: 0
    show((b > d >> a));
    // TREE: (Call show (Paren (> b (>> d a))))
    // VALUE-NEXT: 0
    show((a << a + b));
    // TREE: (Call show (Paren (<< a (+ a b))))
    // VALUE-NEXT: 64
    show((d - b >> a));
    // TREE: (Call show (Paren (>> (- d b) a)))
    // VALUE-NEXT: 11
    show((a + b * c));
    // TREE: (Call show (Paren (+ a (* b c))))
    // VALUE-NEXT: 17
    show((d / a - b));
    // TREE: (Call show (Paren (- (/ d a) b)))
    // VALUE-NEXT: 20
    show((d - c % b));
    // TREE: (Call show (Paren (- d (% c b))))
    // VALUE-NEXT: 45
    show(((char)100 * c));
    // TREE: (Call show (Paren (* (Cast char 100) c)))
    // VALUE-NEXT: 500
    show(((unsigned char)-a));
    // TREE: (Call show (Paren (Cast (TypeName unsigned char) (- a))))
    // VALUE-NEXT: 254
    show((-(unsigned char)a));
    // TREE: (Call show (Paren (- (Cast (TypeName unsigned char) a))))
    // VALUE-NEXT: -2
    show((!z * c));
    // TREE: (Call show (Paren (* (! z) c)))
    // VALUE-NEXT: 5
    show((~a + b));
    // TREE: (Call show (Paren (+ (~ a) b)))
    // VALUE-NEXT: 0
    show((sizeof a + b));
    // TREE: (Call show (Paren (+ (Sizeof a) b)))
    // VALUE-NEXT: 7
    show((sizeof(int) - a));
    // TREE: (Call show (Paren (- (Sizeof int) a)))
    // VALUE-NEXT: 2
    show((sizeof(v)[0]));
    // TREE: (Call show (Paren (Sizeof (Index (Paren v) 0))))
    // VALUE-NEXT: 4
    show((*p++));
    // TREE: (Call show (Paren (* (postfix ++ p))))
    // VALUE-NEXT: 10
    show((++*p));
    // TREE: (Call show (Paren (++ (* p))))
    // VALUE-NEXT: 11
    show((-v[1]));
    // TREE: (Call show (Paren (- (Index v 1))))
    // VALUE-NEXT: -20
    show((*&v[2]));
    // TREE: (Call show (Paren (* (& (Index v 2)))))
    // VALUE-NEXT: 30
    show((-twice(b)));
    // TREE: (Call show (Paren (- (Call twice b))))
    // VALUE-NEXT: -6
    show((a+++b));
    // TREE: (Call show (Paren (+ (postfix ++ a) b)))
    // VALUE-NEXT: 5
    show((a - -b));
    // TREE: (Call show (Paren (- a (- b))))
    // VALUE-NEXT: 5
    show((b * *p));
    // TREE: (Call show (Paren (* b (* p))))
    // VALUE-NEXT: 30
    show(((a + b) * c));
    // TREE: (Call show (Paren (* (Paren (+ a b)) c)))
    // VALUE-NEXT: 25
}
