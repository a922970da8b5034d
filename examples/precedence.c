// Precedence and associativity decide the shape of the tree. Each row gives an expression's value
// as C groups it, then the value that the other grouping would have. See `--emit=ast`.

#include <stdio.h>

void show(const char *text, int value, const char *other_text, int other_value) {
    printf("%-20s is %3d, but %-22s is %3d\n", text, value, other_text, other_value);
}

int main(void) {
    puts("Precedence, tightest first");
    int digits[] = {4, 9};
    int *p = digits, *q = digits;
    *p++;
    (*q)++;
    show("*p after *p++", *p, "*q after (*q)++", *q);
    show("!0 * 5", !0 * 5, "!(0 * 5)", !(0 * 5));
    show("(int)2.5 * 2", (int)2.5 * 2, "(int)(2.5 * 2)", (int)(2.5 * 2));
    show("2 + 3 * 4", 2 + 3 * 4, "(2 + 3) * 4", (2 + 3) * 4);
    show("1 << 2 + 3", 1 << 2 + 3, "(1 << 2) + 3", (1 << 2) + 3);
    show("1 < 2 << 3", 1 < 2 << 3, "(1 < 2) << 3", (1 < 2) << 3);
    show("0 == 1 < 2", 0 == 1 < 2, "(0 == 1) < 2", (0 == 1) < 2);
    show("6 & 2 == 2", 6 & 2 == 2, "(6 & 2) == 2", (6 & 2) == 2);
    show("6 ^ 3 & 1", 6 ^ 3 & 1, "(6 ^ 3) & 1", (6 ^ 3) & 1);
    show("1 | 3 ^ 1", 1 | 3 ^ 1, "(1 | 3) ^ 1", (1 | 3) ^ 1);
    show("0 && 0 | 1", 0 && 0 | 1, "(0 && 0) | 1", (0 && 0) | 1);
    show("1 || 1 && 0", 1 || 1 && 0, "(1 || 1) && 0", (1 || 1) && 0);
    show("1 || 0 ? 5 : 6", 1 || 0 ? 5 : 6, "1 || (0 ? 5 : 6)", 1 || (0 ? 5 : 6));
    int x, y;
    x = 1, 2;
    y = (1, 2);
    show("x after x = 1, 2", x, "y after y = (1, 2)", y);

    puts("\nAssociativity");
    show("10 - 4 - 3", 10 - 4 - 3, "10 - (4 - 3)", 10 - (4 - 3));
    show("64 / 8 / 2", 64 / 8 / 2, "64 / (8 / 2)", 64 / (8 / 2));
    show("3 > 2 > 1", 3 > 2 > 1, "3 > (2 > 1)", 3 > (2 > 1));
    show("1 ? 2 : 0 ? 3 : 4", 1 ? 2 : 0 ? 3 : 4, "(1 ? 2 : 0) ? 3 : 4", (1 ? 2 : 0) ? 3 : 4);
    return 0;
}
