#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static void stooge_sort(int64_t *values, int64_t low, int64_t high) {
    if (values[low] > values[high]) {
        int64_t swapped = values[low];
        values[low] = values[high];
        values[high] = swapped;
    }
    if (high - low < 2) return;
    int64_t third = (high - low + 1) / 3;
    stooge_sort(values, low, high - third);
    stooge_sort(values, low + third, high);
    stooge_sort(values, low, high - third);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t checksum = 0;
    int64_t seed = 7;
    int64_t *values = calloc(200, sizeof *values);
    for (int64_t trial = 0; trial < n; trial++) {
        for (int64_t i = 0; i < 200; i++) {
            seed = (seed * 1103515245 + 12345) % 2147483648;
            values[i] = seed / 65536;
        }
        stooge_sort(values, 0, 199);
        for (int64_t i = 0; i < 200; i++) checksum = (checksum * 31 + values[i]) % 1000000007;
    }
    printf("%" PRId64 "\n", checksum);
}
