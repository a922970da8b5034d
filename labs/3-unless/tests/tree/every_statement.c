// Each statement that ends in a statement, once closed and once open.
void f(void) {
    unless (a) if (b) c; else d; else e;          // tree: (If (! a) (If b c d) e)
    unless (a) unless (b) c; else d; else e;      // tree: (If (! a) (If (! b) c d) e)
    unless (a) b; else unless (c) d;              // tree: (If (! a) b (If (! c) d))
    if (a) b; else unless (c) d;                  // tree: (If a b (If (! c) d))
    unless (a) for (b; c; d) e; else g;           // tree: (If (! a) (For b c d e) g)
    for (a; b; c) unless (d) e;                   // tree: (For a b c (If (! d) e))
    unless (a) do b; while (c); else d;           // tree: (If (! a) (DoWhile b c) d)
    unless (a) break; else continue;              // tree: (If (! a) Break Continue)
    unless (a) return b; else return;             // tree: (If (! a) (Return b) Return)
}
