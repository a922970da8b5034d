void f(void) {
    unless (a) while (b) if (c) d; else e;       // tree: (If (! a) (While b (If c d e)))
    unless (a) while (b) c; else d;              // tree: (If (! a) (While b c) d)
    if (a) for (b;;) unless (c) d; else e;       // tree: (If a (For b (If (! c) d e)))
    unless (a) switch (b) case 1: c; else d;     // tree: (If (! a) (Switch b (Case 1 c)) d)
    switch (a) default: unless (b) c;            // tree: (Switch a (Case default (If (! b) c)))
    unless (a) do if (b) c; while (d); else e;   // tree: (If (! a) (DoWhile (If b c) d) e)
}
