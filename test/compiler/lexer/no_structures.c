// What Tric says of `struct`, `.` and `->`. Lab 7 adds them, and deletes this file.
// RUN: %verify -fsyntax-only -w %s
struct point; // error: Tric has no 'struct'
//---
int f(int *p) { return p->x; } // error: Tric has no '->'
//---
int f(void) { int a[3]; return a.length; } // error: '.length' belongs to Java and C++; in C, write 'sizeof a / sizeof a[0]'
//---
int f(void) { System.out.println("a"); } // error: 'System.' belongs to Java
//---
int f(void) { int a[3]; a.sort(); } // error: '.sort()' belongs to languages with methods
//---
int f(void) { return p._a; } // error: Tric has no '.'
//---
// What follows a missing feature would only bring more errors.
struct point { int x; }; // error: Tric has no 'struct'
struct point p;
int f(void) { return p.x + p.y; } // error: Tric has no '.'
//---
void f(int a) { f(a). } // error: stray '.'
