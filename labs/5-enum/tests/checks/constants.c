int n;
enum { ONE = 1, TWO = ONE + 1, CHARACTER = 'a' };
int table[TWO];
enum { VARYING = n };           // error
enum { FRACTION = 1.5 };        // error
enum { HUGE = 2147483648 };     // error
enum { LAST = 2147483647, PAST }; // error

void f(void) {
    switch (n) { case ONE: case TWO: ; }
    ONE = 2;    // error
    TWO++;      // error
    &ONE;       // error
}
