struct fine { int x; };
struct wrong { int x; return 1; }; // error
