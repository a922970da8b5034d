typedef int Count, Row[3], Name;
typedef int Count;
typedef long Count;         // error saying: 'Count'
int Name;                   // error saying: 'Name'
int taken;
typedef int taken;          // error saying: 'taken'
static typedef int Kept;    // error saying: combined
Count long wide;            // error saying: combined
typedef int Zero = 0;       // error saying: typedef
typedef int Function(int);  // error saying: typedef
Row first(void);            // error saying: array
void f(typedef int n);      // error saying: typedef

void g(int n) {
    typedef int Varying[n]; // error saying: typedef
}
