void f(char *p) {
    unless (p) return;
    unless (f(p)) return;       // error saying: 'void'
    unless (p) p++; else q++;   // error saying: 'q'
}
