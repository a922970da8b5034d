void f(void) {
    repeat a; until (b);
    repeat a; b; until (c); // error: the body is one statement
}
