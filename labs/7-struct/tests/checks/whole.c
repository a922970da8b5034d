struct point { int x, y; } a, b;
struct size { int x, y; } s;
extern struct size a;  // error saying: 'a'

void f(int n) {
    a = b;
    a = s;             // error saying: 'struct size'
    a = 1;             // error saying: 'struct point'
    n = a;             // error saying: 'struct point'
    n = a == b;        // error saying: '=='
    a++;               // error saying: '++'
    if (a) n++;        // error saying: condition
    n = n ? a : n;     // error saying: 'struct point'
}
