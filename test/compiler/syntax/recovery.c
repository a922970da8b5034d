// Every parser finds each of these slips, once, and goes on to the next.
// RUN: %verify -fsyntax-only %s
#include <stdio.h>

int semicolons(int a) {
    int b = 1 // error: expected ';' at the end of this line // fixed: int b = 1;
    b += a // error: at the end of this line
    a = b // error: at the end of this line // fixed: a = b;
    ++a;
    return a + b // error: at the end of this line
}

int brackets(int *a) {
    if (a[0] > 1 { // error: expected ')' // note: to match this '(' // fixed: if (a[0] > 1) {
        printf("%d" a[1]); // error: expected ',' // fixed: printf("%d", a[1]);
    }
    puts "hi"); // error: expected '(' // fixed: puts ("hi");
    a[2 = 0; // error: expected ']' // note: to match this '['
    return (a[0])); // error: this ')' is one too many // fixed: return (a[0]);
}

int operands(int a) {
    a = a * ; // error: expected an expression
    a = a a; // error: this 'a' is one too many // fixed: a = a ;
    a = 1 ] + 2; // error: expect // note: went on as if this were not here // fixed: a = 1 + 2;
    return a: // error: expected ';', found ':' // fixed: return a;
}

int nonsense(int a) {
    a = ) ] * / ? 7 [ ; // error: expect
    a++;
    while (a ? ? ] :) // error: expect
        a--;
    return a // error: at the end of this line
}

// The functions with no syntax error are checked as usual.
int sound(void) {
    return semicolons(1, 2); // error: takes 1 argument
}
//---
int f(int a) {
    for (int i = 0, i < 3, i++) // error: between the parts of a 'for' // fixed: (int i = 0; i < 3; i++)
        a++;
    if (a); { a = 1; } else { a = 2; } // error: this ';' ends the 'if' // fixed: if (a) {
    if (a) { a = 1; }; // error: this ';' ends the 'if'
    else (a > 1) { a = 2; } // error: did you mean 'else if'? // fixed: else if (a > 1) {
    if (a) a++; a++; else a--; // error: this 'else' follows no 'if' // fixed: a++; else a--;
    if (a = = 3) a++; // error: did you mean '=='? // fixed: if (a == 3)
    if (a => 3) a++; // error: did you mean '>='? // fixed: if (a >= 3)
    a = 2(a + 1); // error: expected an operator // fixed: a = 2 * (a + 1);
    int z == 3; // error: did you mean '='? // fixed: int z = 3;
    // No fix is better than one that changes the meaning.
    int my var = 3; // error: cannot have a space // fixed: int my var = 3;
    int c, b[2, 3]; // error: expect // fixed: int c, b[2, 3];
    return a;
}
int g(void); { // error: between a function's head and its body // fixed: int g(void) {
    return 0;
}
h(void) { // error: expected a type before 'h' // fixed: int h(void)
    return 0;
}
int x;
x = 1; // error: a statement must be inside a function
//---
int f(int a) {
    whiel (a) { // error: unknown word 'whiel'; did you mean 'while'? // fixed: while (a) {
        itn b = a; // error: did you mean 'int'?
    }
    If (a) return 1; // error: did you mean 'if'?
    elif (a > 1) return 2; // error: did you mean 'else if'?
    retrun a; // error: did you mean 'return'?
}
//---
bool f(void) { // error: unknown type name 'bool'
    bool again;
    string s; // error: unknown type name 'string'
    return (size_t) 1; // error: unknown type name 'size_t'
}
//---
// A bad token costs its function, and no more.
int f(void) { return 1 @ 2; } // error: stray '@'
int g(void) { return f() } // error: expected ';'
//---
// The error is shown where the macro is used, and its cause where it is defined.
#define SIZE 10; // note: expanded from the macro 'SIZE'
int a[SIZE]; // error: expect
//---
int f(void) {
    int a[2] = {1, (2 // error: expect
//---
int f(int a) {
    if (a) a = 1 else a = 2; // error: expected ';', found 'else'
    return a ? 1 2; // error: expected ':'
}
//---
include <stdio.h> // error: expected '#' before 'include' // fixed: #include <stdio.h>
//---
#define N 10; // note: expanded from the macro 'N'
#define PI 3.14; // note: the ';' here is part of the macro 'PI'
void f(int i) { for (i = 0; i < N; i++) ; } // error: one too many // fixed: i < N; i++
double area(double r) { return PI * r; } // error: invalid operand to '*'
//---
void f(void) { puts(hello world"); } // error: missing the closing
