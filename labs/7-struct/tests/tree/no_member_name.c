void f(void) {
    a.b;
    a.(b); // error
}
