struct point { int x, y; } a, *p;
struct hidden *h;
const struct point fixed;

void f(const struct point *c) {
    a.x = p->y + (*p).x + (&a)->y + c->x;
    a.z;          // error saying: 'z'
    p.x;          // error saying: '.'
    a->x;         // error saying: '->'
    a.x.y;        // error saying: '.'
    h->x;         // error saying: hidden
    fixed.x = 1;  // error saying: const
    c->y++;       // error saying: const
}
