void f(int x) {
    goto later;
    x: x++;
    { later: goto x; }
    x: x--;         // error: defined twice
    goto nowhere;   // error
    checked: y++;   // error
}

void g(void) {
    x: ;
    goto later;     // error: that one is f's
}
