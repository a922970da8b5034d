#define LIMIT 10 // note: 'printf' comes from <stdio.h>
#define TWICE (2 * HALF) // note: expanded from the macro 'TWICE'
#define HALF nowhere // note: which uses the macro 'HALF'
// RUN: %verify -fsyntax-only %s
int f(int count) {
    printf("a"); // error: use of undeclared name 'printf'
    puts("the same header, so no second error");
    cuont++; // error: did you mean 'count'? // fixed: count++;
    cuont--;
    count = LIMT; // error: did you mean 'LIMIT'?
    count = TWICE; // error: undeclared name 'nowhere'
    time = 1; // error: use of undeclared name 'time'
    while (count) brake; // error: did you mean 'break'?
    return later(); // error: undeclared name 'later'
}
int later(void) { // note: declared only here, after its use; put its prototype above
    return cuont; // error: undeclared name 'cuont'
}
int both(int a) {
    if (a % 2 = 0) // error: to compare, write '==' // fixed: if (a % 2 == 0)
        return p + both(q); // error: undeclared name 'p' // error: undeclared name 'q'
    return 0;
}
