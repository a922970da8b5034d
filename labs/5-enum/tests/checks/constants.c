int n;
enum { ONE = 1, TWO = ONE + 1, CHARACTER = 'a', LEAST = -2147483647 - 1 };
int table[TWO];
enum { VARYING = n };             // error saying: constant
enum { FRACTION = 1.5 };          // error saying: constant | integer
enum { HUGE = 2147483648 };       // error saying: 'int' | fit | range | large | overflow
enum { LAST = 2147483647, PAST }; // error saying: 'int' | fit | range | large | overflow

void f(void) {
    switch (n) { case ONE: case TWO: ; }
    ONE = 2; // error saying: change | assign
    TWO++;   // error saying: change | assign
    &ONE;    // error saying: address
}
