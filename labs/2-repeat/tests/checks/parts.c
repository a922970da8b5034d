void f(int a) {
    repeat { if (a) break; else continue; } until (a);
    repeat a = missing; until (a);  // error
    repeat a++; until (f(1));       // error: void is no condition
    repeat { int inner = 1; a += inner; } until (inner); // error
    break; // error
}
