void f(void) {
    if (a) repeat b; until (c); else d;      // tree: (If a (Repeat b c) d)
    repeat if (a) b; until (c);              // tree: (Repeat (If a b) c)
    repeat do a; while (b); until (-c);      // tree: (Repeat (DoWhile a b) (- c))
    do repeat a; until (b); while (c);       // tree: (DoWhile (Repeat a b) c)
}
