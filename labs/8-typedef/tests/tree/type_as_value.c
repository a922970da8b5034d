typedef int T;
void f(T a) {
    a = T + 1; // error
}
