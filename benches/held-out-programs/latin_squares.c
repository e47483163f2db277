#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t fill(bool **in_row, bool **in_column, int64_t size, int64_t cell, int64_t wanted, int64_t *placements) {
    if (cell == size * size) return 1;
    int64_t row = cell / size;
    int64_t column = cell % size;
    int64_t found = 0;
    for (int64_t symbol = 0; symbol < size && found < wanted; symbol++) {
        if (in_row[row][symbol] || in_column[column][symbol]) continue;
        in_row[row][symbol] = true;
        in_column[column][symbol] = true;
        placements[row]++;
        found += fill(in_row, in_column, size, cell + 1, wanted - found, placements);
        in_row[row][symbol] = false;
        in_column[column][symbol] = false;
    }
    return found;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t size = 7;
    bool **in_row = malloc(size * sizeof *in_row);
    for (int64_t i = 0; i < size; i++) in_row[i] = calloc(size, sizeof **in_row);
    bool **in_column = malloc(size * sizeof *in_column);
    for (int64_t i = 0; i < size; i++) in_column[i] = calloc(size, sizeof **in_column);
    int64_t *placements = calloc(size, sizeof *placements);
    int64_t found = fill(in_row, in_column, size, 0, n, placements);
    int64_t total = 0;
    for (int64_t row = 0; row < size; row++) total += placements[row];
    printf("%" PRId64 " %" PRId64 "\n", found, total);
}
