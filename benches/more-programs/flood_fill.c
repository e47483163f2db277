#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static int64_t flood(bool **land, int64_t n, int64_t row, int64_t column) {
    if (row < 0 || row >= n || column < 0 || column >= n || !land[row][column]) return 0;
    land[row][column] = false;
    int64_t area = 1;
    area += flood(land, n, row - 1, column);
    area += flood(land, n, row + 1, column);
    area += flood(land, n, row, column - 1);
    area += flood(land, n, row, column + 1);
    return area;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    bool **land = malloc(n * sizeof *land);
    int64_t seed = 11;
    for (int64_t row = 0; row < n; row++) {
        land[row] = malloc(n * sizeof **land);
        for (int64_t column = 0; column < n; column++) {
            seed = next_random(seed);
            land[row][column] = seed / 65536 % 100 < 55;
        }
    }
    int64_t islands = 0, largest = 0;
    for (int64_t row = 0; row < n; row++)
        for (int64_t column = 0; column < n; column++)
            if (land[row][column]) {
                int64_t area = flood(land, n, row, column);
                islands++;
                if (area > largest) largest = area;
            }
    printf("%" PRId64 " %" PRId64 "\n", islands, largest);
}
