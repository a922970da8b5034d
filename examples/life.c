// Conway's Game of Life on a torus, starting from a glider and an R-pentomino.
// Shows a three-dimensional array, passing its planes to functions, and deeply nested loops.
// Usage: life [GENERATIONS]

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define ROWS 20
#define COLUMNS 48

static const char glider[3][4] = {".#.", "..#", "###"};
static const char r_pentomino[3][4] = {".##", "##.", ".#."};

// Even generations live in one plane and odd generations in the other.
static bool planes[2][ROWS][COLUMNS];

static void stamp(const char pattern[3][4], int top, int left) {
    for (int row = 0; row < 3; row++)
        for (int column = 0; column < 3; column++)
            planes[0][top + row][left + column] = pattern[row][column] == '#';
}

static int live_neighbours(bool cells[][COLUMNS], int row, int column) {
    int count = -cells[row][column];
    for (int down = -1; down <= 1; down++)
        for (int right = -1; right <= 1; right++)
            count += cells[(row + down + ROWS) % ROWS][(column + right + COLUMNS) % COLUMNS];
    return count;
}

static void advance(bool current[][COLUMNS], bool next[][COLUMNS]) {
    for (int row = 0; row < ROWS; row++)
        for (int column = 0; column < COLUMNS; column++) {
            int neighbours = live_neighbours(current, row, column);
            next[row][column] = neighbours == 3 || (neighbours == 2 && current[row][column]);
        }
}

static void draw(int generation) {
    int population = 0;
    for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < COLUMNS; column++) {
            bool is_alive = planes[generation % 2][row][column];
            population += is_alive;
            putchar(is_alive ? '#' : '.');
        }
        putchar('\n');
    }
    printf("generation %d, population %d\n", generation, population);
}

int main(int argc, char **argv) {
    int generations = argc > 1 ? atoi(argv[1]) : 100;
    stamp(glider, 1, 1);
    stamp(r_pentomino, 9, 28);
    draw(0);
    int generation = 0;
    for (; generation < generations; generation++)
        advance(planes[generation % 2], planes[(generation + 1) % 2]);
    draw(generation);
    return 0;
}
