int n = 2, table[1 ? 2 : 3] = {1 + 2, (3, 4)};
int wrong[n];                               // error saying: constant

void f(void) {
    switch (n) { case sizeof(char[2 + 1]): ; }
    for (n = 0, n++; n < 3; n++) n + 1 = 2; // error saying: '='
}
