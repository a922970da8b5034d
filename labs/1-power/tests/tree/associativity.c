void f(void) {
    a ^^ b;           // tree: (^^ a b)
    a ^^ b ^^ c;      // tree: (^^ a (^^ b c))
    a ^^ b ^^ c ^^ d; // tree: (^^ a (^^ b (^^ c d)))
    (a ^^ b) ^^ c;    // tree: (^^ (Paren (^^ a b)) c)
}
