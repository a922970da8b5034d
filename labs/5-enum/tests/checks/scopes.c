enum colour { RED };
int colour;
enum colour { BLUE };       // error saying: colour
enum other { RED };         // error saying: RED
enum unknown x;             // error saying: unknown
long enum colour y;         // error saying: combined
int;                        // error saying: declar

void f(void) {
    { enum colour { RED = 3 }; enum inner { IN } i = IN; }
    enum inner j;           // error saying: inner
    colour = IN;            // error saying: 'IN'
}
