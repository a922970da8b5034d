// Multiplies two square matrices, then checks the product by Freivalds' test: (AB)v = A(Bv).
// Shows pointers to pointers, and an inner loop worth comparing at -O0 and -O2 with `-emit-llvm`.
// Usage: matrix_multiply [SIZE]

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *allocate(size_t count, size_t item_size) {
    void *memory = calloc(count, item_size);
    if (!memory) {
        puts("out of memory");
        exit(1);
    }
    return memory;
}

// The rows share one block, which row 0 owns.
static long **new_matrix(int rows, int columns) {
    long **matrix = allocate(rows, sizeof *matrix);
    matrix[0] = allocate((size_t)rows * columns, sizeof **matrix);
    for (int row = 1; row < rows; row++)
        matrix[row] = matrix[row - 1] + columns;
    return matrix;
}

static void free_matrix(long **matrix) {
    free(*matrix);
    free(matrix);
}

static long **patterned_matrix(int rows, int columns, int modulus) {
    long **matrix = new_matrix(rows, columns);
    for (long row = 0; row < rows; row++)
        for (long column = 0; column < columns; column++)
            matrix[row][column] = (row * row + 3 * column) % modulus - modulus / 2;
    return matrix;
}

// `left` is square. With the loops in this order, the innermost walks along rows.
static long **multiply(long **left, long **right, int rows, int columns) {
    long **product = new_matrix(rows, columns);
    for (int row = 0; row < rows; row++)
        for (int middle = 0; middle < rows; middle++) {
            long factor = left[row][middle];
            for (int column = 0; column < columns; column++)
                product[row][column] += factor * right[middle][column];
        }
    return product;
}

int main(int argc, char **argv) {
    int size = argc > 1 ? atoi(argv[1]) : 150;
    if (size < 1) {
        puts("the size must be at least 1");
        return 1;
    }
    long **a = patterned_matrix(size, size, 17), **b = patterned_matrix(size, size, 23);
    long **ab = multiply(a, b, size, size);

    long trace = 0;
    for (int i = 0; i < size; i++)
        trace += ab[i][i];
    printf("%d x %d product: trace %ld, corners %ld and %ld\n", size, size, trace, **ab,
           ab[size - 1][size - 1]);

    long **v = patterned_matrix(size, 1, 29), **bv = multiply(b, v, size, 1);
    long **ab_v = multiply(ab, v, size, 1), **a_bv = multiply(a, bv, size, 1);
    puts(memcmp(*ab_v, *a_bv, size * sizeof(long)) == 0 ? "(AB)v = A(Bv)" : "WRONG PRODUCT");

    long **matrices[] = {a, b, ab, v, bv, ab_v, a_bv};
    for (size_t i = 0; i < sizeof matrices / sizeof *matrices; i++)
        free_matrix(matrices[i]);
    return 0;
}
