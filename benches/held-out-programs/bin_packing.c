#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t pack(int64_t *weights, int64_t *loads, int64_t count, int64_t item, int64_t bins, int64_t best) {
    if (bins >= best) return best;
    if (item == count) return bins;
    for (int64_t bin = 0; bin < bins; bin++)
        if (loads[bin] + weights[item] <= 100) {
            loads[bin] += weights[item];
            best = pack(weights, loads, count, item + 1, bins, best);
            loads[bin] -= weights[item];
        }
    loads[bins] = weights[item];
    best = pack(weights, loads, count, item + 1, bins + 1, best);
    loads[bins] = 0;
    return best;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 14;
    int64_t *weights = calloc(count, sizeof *weights);
    int64_t *loads = calloc(count, sizeof *loads);
    int64_t seed = 29;
    int64_t total = 0;
    for (int64_t trial = 0; trial < n; trial++) {
        for (int64_t i = 0; i < count; i++) {
            seed = (seed * 1103515245 + 12345) % 2147483648;
            weights[i] = 15 + seed / 65536 % 50;
        }
        total += pack(weights, loads, count, 0, 0, count);
    }
    printf("%" PRId64 "\n", total);
}
