typedef int T;

void f(void) {
    { typedef int U; }   // tree: (Block (Declaration typedef int Declarator U))
    U * a;               // tree: (* U a)
    { int T; T * a; }    // tree: (Block (Declaration int Declarator T) (* T a))
    T * a;               // tree: (Declaration T (Declarator a Pointer))
    { T T = (T) - 1; }   // tree: (Block (Declaration T (Declarator T (- (Paren T) 1))))
    { int b, *T; T * b; } // tree: (Block (Declaration int Declarator b (Declarator T Pointer)) (* T b))
}
