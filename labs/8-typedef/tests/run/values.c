#include <stdio.h>

typedef unsigned char Byte;
typedef Byte Row[3], *Text;
typedef Row Grid[2];
typedef void Nothing;

Nothing show(Row row, Text end) {
    printf("%d %d %d\n", row[0], row[2], *end);
}

int main(Nothing) {
    Grid grid = {{1, 2, 3}, {4, 5, (Byte)262}};
    show(grid[1], &grid[0][1]);                                         // output: 4 6 2
    printf("%zu %zu %zu\n", sizeof(Grid), sizeof(Row), sizeof(Text));  // output: 6 3 8
}
