typedef int *Pointer;
typedef const int Fixed;
typedef int Row[3];
extern Pointer shared;
int *shared;

void f(const Pointer p, Fixed n, Row parameter) {
    Row local;
    *p = n;
    parameter = local;
    p = 0;              // error saying: 'int *const'
    n = 1;              // error saying: 'const int'
    local = parameter;  // error saying: array
}
