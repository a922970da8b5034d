// The indentation tells where a brace is missing.
// RUN: %verify -fsyntax-only %s
int unclosed(int a) {
    while (a) { // note: to match this '{'
        a--; // error: expected '}' here, going by the indentation // fixed: a--; }
    return a;
}

int unopened(int a) {
    if (a) // error: expected '{' here // fixed: if (a) {
        a++;
        a++;
    } // note: to match this '}'
    return a;
}

int doubled(int a) {
    while (a) {
        a--;
    } } // error: this '}' is one too many
    return a;
}

int sound(void) { return unclosed(1) + missing; } // error: undeclared name 'missing'

int last(void) { // note: to match this '{'
    return 0; // error: expected '}' here
//---
// With no indentation there is less to go by.
int f(int a) { // note: to match this '{'
a++;
return a; // error: expected '}' before the next function begins
int g(int a) {
if (a)
a++;
} // error: is a '{' missing above it?
return a;
}
