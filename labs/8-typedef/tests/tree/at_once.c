// A name is a type from the very next token on.
void f(void) {
    typedef int A;    // tree: (Declaration typedef int Declarator A)
    A * a;            // tree: (Declaration A (Declarator a Pointer))
    A typedef *B, C;  // tree: (Declaration A typedef (Declarator B Pointer) Declarator C)
    C * c;            // tree: (Declaration C (Declarator c Pointer))
    B * b;            // tree: (Declaration B (Declarator b Pointer))
}
