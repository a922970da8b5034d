void f(void) {
    a * b ^^ c;       // tree: (* a (^^ b c))
    a ^^ b * c;       // tree: (* (^^ a b) c)
    a / b ^^ c % d;   // tree: (% (/ a (^^ b c)) d)
    a % b ^^ c;       // tree: (% a (^^ b c))
    a ^ b ^^ c + d;   // tree: (^ a (+ (^^ b c) d))
    -a ^^ -b;         // tree: (^^ (- a) (- b))
    (int)a ^^ b[1];   // tree: (^^ (Cast int a) (Index b 1))
}
