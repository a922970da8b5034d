// What people write who know another language.
// RUN: %verify -fsyntax-only -w %s
int f(void) { int[] a = {1, 2}; } // error: the brackets stand before the name; in C, they follow it
//---
int f(void) { int *a = new int[5]; } // error: 'new' belongs to C++
//---
int f(void) { std::cout << 1; } // error: '::' belongs to C++
//---
int f(void) { int a[3]; for (int x : a) {} } // error: this kind of 'for'
//---
int f(void) { int a[3] = [1, 2]; } // error: does not stand in square brackets
//---
int f(void) { int n = 1,000; } // error: cannot have a comma
//---
int f(void) { switch (1) { default: } } // error: a statement must follow a label
//---
int f(void) { int x = 1; if x > 0 { x = 2; } } // error: must stand in parentheses // fixed: if (x > 0) {
//---
int f(void) { int x = 1; while x > 0: x--; } // error: must stand in parentheses // fixed: while (x > 0) x--;
//---
int f(void) { if (1) then return 1; } // error: C has no 'then' before a body
//---
int f(void) { string s = "a"; } // error: unknown type name 'string'; in C, a string is an array of char
//---
int f(void) { int count; cout << 1; } // error: 'cout' belongs to C++; in C, print with printf // note: or did you mean 'count'?
//---
int f(void) { return len("a"); } // error: 'len' belongs to Python
//---
int f(void) { x = 5; } // error: undeclared // note: as in 'int x = 0;'
//---
int f(void) { return 2 ** 3; } // error: C has no '**'
//---
int f(void) { return 5.5 % 2; } // error: fmod
//---
int f(void) { char *s = "a" + "b"; } // error: does not join strings
//---
int f(void) { char c = "a"; } // error: cannot convert // note: one character stands in single quotes
//---
int f(void) { int printf(const char *, ...); printf(5); } // error: must be a format
//---
int f(void) { switch ("a") {} } // error: cannot choose between strings
//---
int f(void) { int a[2][] = {0}; } // error: only the first '[]'
//---
int f(void) { return 2x; } // error: invalid suffix // note: a product needs
//---
int f(void) { return 1 ≤ 2; } // error: write <= instead // fixed: 1 <= 2
//---
int f(void) { return 1 ≠ 2; } // error: write != instead // fixed: 1 != 2
//---
int f(void) { return 1 × 2; } // error: write * instead // fixed: 1 * 2
//---
using namespace std; // error: 'using namespace' belongs to C++
void swap(int &a, int &b) {} // error: references belong to C++
int add(int a, b) { return a; } // error: this parameter has no type
//---
int (twice)(int n) { return 2 * n; } // error: Tric has no parentheses round the name
//---
bool flip(bool b) { return !b; } // error: unknown type name 'bool'; it needs '#include <stdbool.h>'
//---
# add them up // error: a comment begins with '//'
//---
#define N = 10 // note: the '=' here is part of the macro 'N'
int n = N; // error: one too many
