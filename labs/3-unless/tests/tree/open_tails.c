void f(void) {
    while (a) unless (b) c;                     // tree: (While a (If (! b) c))
    for (a;;) unless (b) c;                     // tree: (For a (If (! b) c))
    switch (a) case 1: if (b) c;                // tree: (Switch a (Case 1 (If b c)))
    if (a) b; else if (c) d;                    // tree: (If a b (If c d))
    if (a) for (b;;) c; else d;                 // tree: (If a (For b c) d)
    if (a) switch (b) default: c; else d;       // tree: (If a (Switch b (Case default c)) d)
}
