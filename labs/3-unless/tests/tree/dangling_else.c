void f(void) {
    unless (a) unless (b) c; else d;          // tree: (If (! a) (If (! b) c d))
    unless (a) if (b) c; else d;              // tree: (If (! a) (If b c d))
    if (a) unless (b) c; else d;              // tree: (If a (If (! b) c d))
    if (a) unless (b) c; else d; else e;      // tree: (If a (If (! b) c d) e)
    if (a) b; else unless (c) d; else e;      // tree: (If a b (If (! c) d e))
    unless (a) b; else if (c) d;              // tree: (If (! a) b (If c d))
}
