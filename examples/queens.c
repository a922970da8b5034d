// Counts the ways to place N queens so that none attacks another, and draws the first.
// Shows recursion with backtracking, global arrays and short-circuit conditions.
// Usage: queens [N]

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define MAX_SIZE 20

static int size = 8;
static int queen_column[MAX_SIZE];
static bool column_taken[MAX_SIZE];
static bool rising_taken[2 * MAX_SIZE], falling_taken[2 * MAX_SIZE];
static long solutions;

static void draw_board(void) {
    for (int row = 0; row < size; row++)
        for (int column = 0; column < size; column++) {
            putchar(queen_column[row] == column ? 'Q' : '.');
            putchar(column + 1 < size ? ' ' : '\n');
        }
}

static void place_queens_from(int row) {
    if (row == size) {
        if (solutions++ == 0)
            draw_board();
        return;
    }
    for (int column = 0; column < size; column++) {
        int rising = row + column, falling = row - column + size;
        if (column_taken[column] || rising_taken[rising] || falling_taken[falling])
            continue;
        queen_column[row] = column;
        column_taken[column] = rising_taken[rising] = falling_taken[falling] = true;
        place_queens_from(row + 1);
        column_taken[column] = rising_taken[rising] = falling_taken[falling] = false;
    }
}

int main(int argc, char **argv) {
    if (argc > 1)
        size = atoi(argv[1]);
    if (size < 1 || size > MAX_SIZE) {
        printf("the size must be from 1 to %d\n", MAX_SIZE);
        return 1;
    }
    place_queens_from(0);
    printf("%d queens: %ld solutions\n", size, solutions);
    return 0;
}
