void f(char *p) {
    unless (p) return;
    unless (f(p)) return;       // error
    unless (p) p++; else q++;   // error
}
