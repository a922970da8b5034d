void f(void) {
    enum { A };             // tree: (Declaration (enum Enumerator A))
    enum e { A, B = -1, };  // tree: (Declaration (enum e Enumerator A (Enumerator B (- 1))))
    enum { A = b ? c : d, E } x, *y; // tree: (Declaration (enum (Enumerator A (Conditional b c d)) Enumerator E) Declarator x (Declarator y Pointer))
}
