// The sieve of Eratosthenes, with one bit for each number.
// Shows heap memory, the conversion from `void *`, shifts and masks, and integer promotion.
// Usage: sieve [LIMIT]

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool test_bit(const unsigned char *bits, long index) {
    return bits[index >> 3] & 1 << (index & 7);
}

static void set_bit(unsigned char *bits, long index) {
    bits[index >> 3] |= 1 << (index & 7);
}

int main(int argc, char **argv) {
    long limit = argc > 1 ? atoi(argv[1]) : 1000000;
    unsigned char *composite = limit < 2 ? NULL : calloc(limit / 8 + 1, 1);
    if (!composite) {
        puts("the limit must be at least 2, and fit in memory");
        return 1;
    }

    for (long factor = 2; factor * factor <= limit; factor++)
        if (!test_bit(composite, factor))
            for (long multiple = factor * factor; multiple <= limit; multiple += factor)
                set_bit(composite, multiple);

    long count = 0, twins = 0, largest = 2;
    for (long number = 2; number <= limit; number++) {
        if (test_bit(composite, number))
            continue;
        if (++count <= 15)
            printf("%ld ", number);
        twins += number - largest == 2;
        largest = number;
    }
    printf("...\n%ld primes up to %ld, with %ld twin pairs; the largest is %ld\n", count, limit,
           twins, largest);
    free(composite);
    return 0;
}
