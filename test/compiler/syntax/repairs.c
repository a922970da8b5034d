// LR(1) searches for the cheapest repair, and offers it.
// RUN: %verify --parser=lr1 -fsyntax-only %s
int f(int a) {
    a = f(f(a; // error: expect // note: as if ')' stood here // fixed: a = f(f(a));
    for (a = 0, a < 9; a++) // error: expected ';' // fixed: for (a = 0; a < 9; a++)
        a++;
    while (a 1) // error: expected an operator, found a number
        a--;
    return a;
}
