// The one ambiguity in the grammar: in `if (a) if (b) x; else y;` either `if` could own the `else`.
// C gives it to the nearest. Recursive descent does so by taking an `else` as soon as it sees one,
// and an LR parser by shifting rather than reducing. Watch both with `--trace`.

#include <stdio.h>

// The indentation suggests the wrong tree.
const char *without_braces(int a, int b) {
    if (a)
        if (b)
            return "then";
    else
        return "else";
    return "neither";
}

const char *else_on_inner_if(int a, int b) {
    if (a) {
        if (b)
            return "then";
        else
            return "else";
    }
    return "neither";
}

const char *else_on_outer_if(int a, int b) {
    if (a) {
        if (b)
            return "then";
    } else
        return "else";
    return "neither";
}

int main(void) {
    printf("a b  no braces  inner if   outer if\n");
    for (int a = 0; a <= 1; a++)
        for (int b = 0; b <= 1; b++)
            printf("%d %d  %-10s %-10s %s\n", a, b, without_braces(a, b), else_on_inner_if(a, b),
                   else_on_outer_if(a, b));
    return 0;
}
