typedef int T;T first;

void f(void) {
    T * x;          // tree: (Declaration T (Declarator x Pointer))
    t * x;          // tree: (* t x)
    (T) - a;        // tree: (Cast T (- a))
    (t) - a;        // tree: (- (Paren t) a)
    sizeof(T) * a;  // tree: (* (Sizeof T) a)
    const T y;      // tree: (Declaration const T Declarator y)
}
