#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t count_tilings(bool **covered, int64_t rows, int64_t columns, int64_t row, int64_t column) {
    while (row < rows && covered[row][column]) {
        column++;
        if (column == columns) {
            column = 0;
            row++;
        }
    }
    if (row == rows) return 1;
    int64_t count = 0;
    covered[row][column] = true;
    if (column + 1 < columns && !covered[row][column + 1]) {
        covered[row][column + 1] = true;
        count += count_tilings(covered, rows, columns, row, column);
        covered[row][column + 1] = false;
    }
    if (row + 1 < rows) {
        covered[row + 1][column] = true;
        count += count_tilings(covered, rows, columns, row, column);
        covered[row + 1][column] = false;
    }
    covered[row][column] = false;
    return count;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    bool **covered = malloc(n * sizeof *covered);
    for (int64_t i = 0; i < n; i++) covered[i] = calloc(4, sizeof **covered);
    printf("%" PRId64 "\n", count_tilings(covered, n, 4, 0, 0));
}
