double kilo = 2 ^^ 10;
int n;
double varying = 2 ^^ n; // error saying: constant initializer
