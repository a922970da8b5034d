void f(void) {
    unless (a) b;                   // tree: (If (! a) b)
    unless (a < b) c; else d;       // tree: (If (! (< a b)) c d)
    unless (a) -b; else { c; }      // tree: (If (! a) (- b) (Block c))
}
