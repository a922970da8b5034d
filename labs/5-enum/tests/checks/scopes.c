enum colour { RED };
int colour;
enum colour { BLUE };       // error: the tag is defined again
enum other { RED };         // error: so is the enumerator
enum unknown x;             // error
long enum colour y;         // error
int;                        // error

void f(void) {
    { enum colour { RED = 3 }; enum inner { IN } i = IN; }
    enum inner j;           // error
    colour = IN;            // error
}
