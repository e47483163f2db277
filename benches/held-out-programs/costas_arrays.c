#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool fits(int64_t *heights, int64_t column) {
    for (int64_t gap = 1; gap < column; gap++) {
        int64_t rise = heights[column] - heights[column - gap];
        for (int64_t other = gap; other < column; other++)
            if (heights[other] - heights[other - gap] == rise) return false;
    }
    return true;
}

static int64_t count_arrays(int64_t *heights, bool *used, int64_t size, int64_t column) {
    if (column == size) return 1;
    int64_t count = 0;
    for (int64_t height = 0; height < size; height++) {
        if (used[height]) continue;
        heights[column] = height;
        if (!fits(heights, column)) continue;
        used[height] = true;
        count += count_arrays(heights, used, size, column + 1);
        used[height] = false;
    }
    return count;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *heights = calloc(n, sizeof *heights);
    bool *used = calloc(n, sizeof *used);
    int64_t count = 0;
    // Turning an array upside down gives another, so the first dot need only try the lower half.
    for (int64_t height = 0; 2 * height < n; height++) {
        heights[0] = height;
        used[height] = true;
        int64_t found = count_arrays(heights, used, n, 1);
        used[height] = false;
        if (2 * height + 1 == n) count += found;
        else count += 2 * found;
    }
    printf("%" PRId64 "\n", count);
}
