void f(void) {
    goto end;
    goto 3; // error
}
