// A recursive-descent calculator for the lines of standard input. Each rule is one function:
//
//     sum     -> product (('+' | '-') product)*      a loop groups to the left
//     product -> unary (('*' | '/') unary)*
//     unary   -> '-' unary | power
//     power   -> primary ('^' unary)?                recursion groups to the right
//     primary -> NUMBER | '(' sum ')'

#include <ctype.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

#define MAX_LINE 256

static char line[MAX_LINE];
static const char *cursor;
static const char *error_message, *error_position;

// Only the first error counts: the rest usually follow from it.
static double fail(const char *position, const char *message) {
    if (!error_message) {
        error_message = message;
        error_position = position;
    }
    return 0;
}

static int peek(void) {
    while (isspace((unsigned char)*cursor))
        cursor++;
    return (unsigned char)*cursor;
}

static bool accept(char token) {
    if (peek() != token)
        return false;
    cursor++;
    return true;
}

// The rules are mutually recursive, so these two are declared ahead of their definitions.
static double sum(void);
static double unary(void);

static double number(void) {
    double digits = 0, scale = 1;
    while (isdigit((unsigned char)*cursor))
        digits = digits * 10 + (*cursor++ - '0');
    if (*cursor == '.')
        for (cursor++; isdigit((unsigned char)*cursor); scale *= 10)
            digits = digits * 10 + (*cursor++ - '0');
    return digits / scale;
}

static double primary(void) {
    if (isdigit(peek()))
        return number();
    if (!accept('('))
        return fail(cursor, "expected a number or '('");
    double value = sum();
    return accept(')') ? value : fail(cursor, "expected ')'");
}

static double power(void) {
    double base = primary();
    return accept('^') ? pow(base, unary()) : base;
}

static double unary(void) {
    return accept('-') ? -unary() : power();
}

static double product(void) {
    double value = unary();
    for (;;) {
        if (accept('*')) {
            value *= unary();
        } else if (accept('/')) {
            const char *slash = cursor - 1;
            double divisor = unary();
            value = divisor != 0 ? value / divisor : fail(slash, "division by zero");
        } else {
            return value;
        }
    }
}

static double sum(void) {
    double value = product();
    for (;;) {
        if (accept('+'))
            value += product();
        else if (accept('-'))
            value -= product();
        else
            return value;
    }
}

// Starts on the next line, if there is one.
static bool read_line(void) {
    int length = 0, character;
    cursor = line;
    error_message = NULL;
    while ((character = getchar()) != EOF && character != '\n') {
        if (length < MAX_LINE - 1)
            line[length++] = character;
        else
            fail(line + length, "the line is too long");
    }
    line[length] = '\0';
    return character != EOF || length > 0;
}

int main(void) {
    while (read_line()) {
        if (peek() == '\0')
            continue;
        double value = sum();
        if (peek() != '\0')
            fail(cursor, "expected an operator");
        if (error_message)
            printf("%s\n%*s^ %s\n", line, (int)(error_position - line), "", error_message);
        else
            printf("%s = %.10g\n", line, value);
    }
    return 0;
}
