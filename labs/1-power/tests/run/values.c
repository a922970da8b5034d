#include <stdio.h>

double folded = 2 ^^ 3 ^^ 2;

int main(void) {
    int two = 2;
    printf("%g\n", two ^^ 3 ^^ two);   // output: 512
    printf("%g\n", folded);            // output: 512
    printf("%g\n", 3 * two ^^ 2);      // output: 12
    printf("%g\n", two ^^ -1);         // output: 0.5
    printf("%g\n", -two ^^ 2);         // output: 4
    printf("%g\n", 2.25f ^^ 0.5);      // output: 1.5
}
