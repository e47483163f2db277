#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t line_sum(const int64_t *square, int64_t start, int64_t stride) {
    int64_t sum = 0;
    for (int64_t i = 0; i < 4; i++) sum += square[start + i * stride];
    return sum;
}

static bool fits(const int64_t *square, int64_t cell) {
    if (cell % 4 == 3 && line_sum(square, cell - 3, 1) != 34) return false;
    if (cell >= 12 && line_sum(square, cell - 12, 4) != 34) return false;
    if (cell == 12 && line_sum(square, 3, 3) != 34) return false;
    if (cell == 15 && line_sum(square, 0, 5) != 34) return false;
    return true;
}

static int64_t fill(int64_t *square, bool *used, int64_t cell, int64_t wanted) {
    if (cell == 16) {
        for (int64_t i = 0; i < 15; i++) printf("%" PRId64 " ", square[i]);
        printf("%" PRId64 "\n", square[15]);
        return 1;
    }
    int64_t found = 0;
    for (int64_t number = 1; number <= 16 && found < wanted; number++) {
        if (used[number]) continue;
        square[cell] = number;
        if (fits(square, cell)) {
            used[number] = true;
            found += fill(square, used, cell + 1, wanted - found);
            used[number] = false;
        }
    }
    return found;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *square = calloc(16, sizeof *square);
    bool *used = calloc(17, sizeof *used);
    printf("%" PRId64 "\n", fill(square, used, 0, n));
}
