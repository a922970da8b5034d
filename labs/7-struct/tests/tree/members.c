void f(void) {
    a.b;            // tree: (Member .b a)
    p->q->r;        // tree: (Member ->r (Member ->q p))
    -a.b[1].c++;    // tree: (- (postfix ++ (Member .c (Index (Member .b a) 1))))
    *p->q * a.b;    // tree: (* (* (Member ->q p)) (Member .b a))
    (*p).x = &a.b;  // tree: (= (Member .x (Paren (* p))) (& (Member .b a)))
    g(a)->x - 1;    // tree: (- (Member ->x (Call g a)) 1)
}
