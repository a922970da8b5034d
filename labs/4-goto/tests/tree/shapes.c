void f(void) {
    top: a;                         // tree: (Label top a)
    goto top;                       // tree: Goto top
    one: two: -a;                   // tree: (Label one (Label two (- a)))
    if (a) yes: b; else no: c;      // tree: (If a (Label yes b) (Label no c))
    while (a) body: goto body;      // tree: (While a (Label body Goto body))
    do again: a; while (b);         // tree: (DoWhile (Label again a) b)
    { first: a; }                   // tree: (Block (Label first a))
}
