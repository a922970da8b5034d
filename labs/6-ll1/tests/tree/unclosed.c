void f(void) {
    a = (b + c; // error
}
