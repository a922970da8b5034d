void f(void) {
    a - b - c;          // tree: (- (- a b) c)
    a = b += c;         // tree: (= a (+= b c))
    a ? b : c ? d : e;  // tree: (Conditional a b (Conditional c d e))
    a, b, c;            // tree: (, (, a b) c)
    a || b && c + d * e; // tree: (|| a (&& b (+ c (* d e))))
}
