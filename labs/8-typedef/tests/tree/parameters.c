typedef int T;
void declared(int T);
T between(T, T *p);

void f(int n, long T) {
    T * n;  // tree: (* T n)
}
T after;

void g(T n) {
    T * p;  // tree: (Declaration T (Declarator p Pointer))
}
