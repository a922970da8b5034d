// Each parser refuses these on the marked line, in its own words.
// RUN: %verify -fsyntax-only %s
int x = 1 +; // error: expect
//---
int f(void) { return 1 } // error: expect
//---
int f(void) { int x = if (1); } // error: expect
//---
int f(void) { else; } // error: follows no 'if'
//---
int f(void) { if (1) int x; } // error: expect
//---
int f(void) { while (1) ; else ; } // error: follows no 'if'
//---
int f(void) { do ; while (1) } // error: expect
//---
int f(void) { for (;) ; } // error: expect
//---
int f(void) { case 1: } // error: a statement must follow a label
//---
int f(void) { ++(int)1; } // error: expect
//---
int f(void) { (f)(); } // error: no pointers to functions
//---
int f(void) { f(1,); } // error: expect
//---
int f(void) { int g(void) {} } // error: inside functions
//---
void f(void) {}, // error: expect
//---
int f(...); // error: expect
//---
int (*p)(void); // error: no pointers to functions
//---
int a[1, 2]; // error: expect
//---
int a[2] = {,}; // error: expect
//---
int n = sizeof(int x); // error: expect
//---
int 5; // error: expect
//---
main() {} // error: expect
//---
int f(int a, int b) { if (a and b) return 1; return 0; } // error: did you mean '&&'?
//---
#include <stddef.h>
void f(void) { int size_t = 1; } // error: 'size_t' is a type, so it cannot be a name
//---
void f(void) { int double = 2; } // error: 'double' is a type, so it cannot be a name
