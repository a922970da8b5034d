void f(void) {
    repeat a; until (b);                    // tree: (Repeat a b)
    repeat { a; b; } until (c, d);          // tree: (Repeat (Block a b) (, c d))
    repeat repeat a; until (b); until (c);  // tree: (Repeat (Repeat a b) c)
}
