void f(void) {
    a ^^ b;
    a ^^ ; // error
}
