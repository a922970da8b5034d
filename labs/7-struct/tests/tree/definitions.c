struct top { int x; } *first(struct top *a, const struct top *b);

void f(void) {
    struct s { int x; };           // tree: (Declaration (struct s (Declaration int Declarator x)))
    struct { int x, *y; } a, b;    // tree: (Declaration (struct (Declaration int Declarator x (Declarator y Pointer))) Declarator a Declarator b)
    struct s { struct { int x; } in; char c; }; // tree: (Declaration (struct s (Declaration (struct (Declaration int Declarator x)) Declarator in) (Declaration char Declarator c)))
    static struct s const a;       // tree: (Declaration static struct s const Declarator a)
    sizeof(struct s);              // tree: (Sizeof struct s)
}
