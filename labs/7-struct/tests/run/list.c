#include <stdio.h>
#include <stdlib.h>

struct node { char mark; const struct node *next; long value; };

const struct node *push(const struct node *rest, long value) {
    struct node *made = malloc(sizeof *rest);
    made->value = value;
    (*made).next = rest;
    return made;
}

int main(void) {
    const struct node *list = push(push(push(NULL, 3), 20), 100);
    long sum = 0;
    for (const struct node *at = list; at; at = at->next)
        sum += at->value;
    printf("%ld %ld\n", sum, list->next->next->value); // output: 123 3
    printf("%zu\n", sizeof *list->next);               // output: 24
}
