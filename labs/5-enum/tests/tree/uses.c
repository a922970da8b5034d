enum e { A } first(enum e a, const enum e *b);

void f(void) {
    static enum e const x;  // tree: (Declaration static enum e const Declarator x)
    (enum e)a;              // tree: (Cast enum e a)
    sizeof(enum e);         // tree: (Sizeof enum e)
}
