void f(void) {
    here: a ? b : c;                      // tree: (Label here (Conditional a b c))
    switch (a) case N: there: b;          // tree: (Switch a (Case N (Label there b)))
    switch (a) last: case 1 + N: b;       // tree: (Switch a (Label last (Case (+ 1 N) b)))
}
