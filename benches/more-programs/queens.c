#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t place(int64_t row, int64_t n, bool *columns, bool *rising, bool *falling) {
    if (row == n) return 1;
    int64_t solutions = 0;
    for (int64_t column = 0; column < n; column++) {
        if (columns[column] || rising[row + column] || falling[row - column + n]) continue;
        columns[column] = rising[row + column] = falling[row - column + n] = true;
        solutions += place(row + 1, n, columns, rising, falling);
        columns[column] = rising[row + column] = falling[row - column + n] = false;
    }
    return solutions;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    for (int64_t size = 1; size <= n; size++) {
        bool *columns = calloc(size, 1), *rising = calloc(2 * size, 1), *falling = calloc(2 * size, 1);
        printf("%" PRId64 " %" PRId64 "\n", size, place(0, size, columns, rising, falling));
        free(columns);
        free(rising);
        free(falling);
    }
}
