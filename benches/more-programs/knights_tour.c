#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static const int64_t down[] = {1, 2, 2, 1, -1, -2, -2, -1};
static const int64_t across[] = {2, 1, -1, -2, -2, -1, 1, 2};

static int64_t tours(bool **visited, int64_t size, int64_t row, int64_t column, int64_t left) {
    if (left == 0) return 1;
    int64_t count = 0;
    visited[row][column] = true;
    for (int64_t move = 0; move < 8; move++) {
        int64_t next_row = row + down[move], next_column = column + across[move];
        if (next_row < 0 || next_row >= size || next_column < 0 || next_column >= size) continue;
        if (!visited[next_row][next_column]) count += tours(visited, size, next_row, next_column, left - 1);
    }
    visited[row][column] = false;
    return count;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    bool **visited = malloc(n * sizeof *visited);
    for (int64_t i = 0; i < n; i++) visited[i] = calloc(n, sizeof **visited);
    for (int64_t row = 0; row <= n / 2; row++)
        for (int64_t column = 0; column <= n / 2; column++)
            printf("%" PRId64 "\n", tours(visited, n, row, column, n * n - 1));
}
