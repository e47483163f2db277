#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool allowed(int64_t **grid, int64_t row, int64_t column, int64_t digit) {
    for (int64_t i = 0; i < 9; i++)
        if (grid[row][i] == digit || grid[i][column] == digit) return false;
    int64_t top = row / 3 * 3, left = column / 3 * 3;
    for (int64_t i = 0; i < 3; i++)
        for (int64_t j = 0; j < 3; j++)
            if (grid[top + i][left + j] == digit) return false;
    return true;
}

static int64_t complete(int64_t **grid, int64_t cell, int64_t wanted) {
    if (cell == 81) return 1;
    int64_t row = cell / 9, column = cell % 9;
    if (grid[row][column] != 0) return complete(grid, cell + 1, wanted);
    int64_t found = 0;
    for (int64_t digit = 1; digit <= 9; digit++) {
        if (!allowed(grid, row, column, digit)) continue;
        grid[row][column] = digit;
        found += complete(grid, cell + 1, wanted - found);
        if (found == wanted) return found;
        grid[row][column] = 0;
    }
    return found;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t **grid = malloc(9 * sizeof *grid);
    for (int64_t i = 0; i < 9; i++) {
        grid[i] = calloc(9, sizeof **grid);
        grid[i][i] = i + 1;
    }
    printf("%" PRId64 "\n", complete(grid, 0, n));
    for (int64_t row = 0; row < 9; row++) {
        for (int64_t column = 0; column < 9; column++) printf("%" PRId64, grid[row][column]);
        printf("\n");
    }
}
