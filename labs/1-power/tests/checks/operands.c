void f(int i, float x, char *p) {
    x = i ^^ x ^^ 'a';
    x = p ^^ 2;          // error saying: '^^'
    x = 2 ^^ f(1, 2, p); // error saying: '^^'
    // The result is a double.
    i = (i ^^ 2) % 3;    // error saying: 'double'
}
