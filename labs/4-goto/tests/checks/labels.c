void f(int x) {
    goto later;
    x: x++;
    { later: goto x; }
    x: x--;         // error saying: label | already | twice | duplicate | redefin
    checked: y++;   // error saying: 'y'
}

void g(void) {
    x: ;
}
