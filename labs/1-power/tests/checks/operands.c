void f(int i, float x, char *p) {
    x = i ^^ x ^^ 'a';
    x = p ^^ 2;       // error
    x = 2 ^^ f(1, 2, p); // error
    i = (i ^^ 2) % 3; // error: the result is a double
}
