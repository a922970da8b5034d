void f(void) {
    -a[1]++;            // tree: (- (postfix ++ (Index a 1)))
    f() + g(a, b, c);   // tree: (+ (Call f) (Call g a b c))
    (int)(a) * b;       // tree: (* (Cast int (Paren a)) b)
    sizeof(int) - sizeof a; // tree: (- (Sizeof int) (Sizeof a))
}
