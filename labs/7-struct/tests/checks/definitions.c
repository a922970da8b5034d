struct point { int x, y; };
int point, x;
struct node { const struct node *next; struct later *other; };
struct point { int z; };               // error saying: point
struct twice { int a; char a; };       // error saying: 'a'
struct ring { struct ring inside; };   // error saying: inside
struct set { int first = 1; };         // error saying: first
struct kept { static int count; };     // error saying: static
struct later early;                    // error saying: later
long struct point wide;                // error saying: combined
struct point origin = {0, 0};          // error saying: list
struct point moved(void);              // error saying: pointer
int area(struct point corner);         // error saying: pointer
int;                                   // error saying: declar

void f(void) {
    { struct point { char z; } inner; inner.z = 1; }
    struct point outer;
    outer.x = outer.y;
}
