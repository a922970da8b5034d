// Each piece of C that Tric lacks is named, with what to write instead.
// RUN: %verify -fsyntax-only %s
int (*handler)(int); // error: Tric has no pointers to functions; call each function by name
int sum(int (*rows)[3]); // error: no declarators in parentheses
int apply(int f(int)); // error: no functions as parameters
int first(int a[static 1]); // error: inside an array's brackets
int table[3] = {[1] = 5}; // error: no designated initializers
void stop(void) __attribute__((noreturn)); // error: no GNU attributes

int f(int a) {
again: // error: Tric has no labels
    a++;
    int *p = (int[]){1, 2}; // error: no compound literals
    int twice(int b) { // error: no functions inside functions
        return 2 * b;
    }
    while (a)
        int b = 2; // error: found a declaration; put braces
    return a;
}
//---
int f(void) {
    sqrtl(2); // error: Tric has no 'sqrtl'; it needs 'long double'
    qsort(); // error: Tric has no 'qsort'
    getch(); // error: use getchar
    return 0;
}
//---
void f(void) { div_t d; } // error: Tric has no 'div_t'
//---
int (*table[3])(int); // error: Tric has no pointers to functions
//---
int f(void) { return ({ int a = 1; a; }); } // error: Tric has no statements inside expressions
