#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static bool joins_all(bool **joined, const int64_t *chosen, int64_t size, int64_t vertex) {
    for (int64_t i = 0; i < size; i++)
        if (!joined[chosen[i]][vertex]) return false;
    return true;
}

static void extend(bool **joined, int64_t n, int64_t *chosen, int64_t size, int64_t first, int64_t *counts) {
    counts[size]++;
    for (int64_t vertex = first; vertex < n; vertex++)
        if (joins_all(joined, chosen, size, vertex)) {
            chosen[size] = vertex;
            extend(joined, n, chosen, size + 1, vertex + 1, counts);
        }
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    bool **joined = malloc(n * sizeof *joined);
    for (int64_t i = 0; i < n; i++) joined[i] = calloc(n, sizeof **joined);
    int64_t seed = 13;
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j < i; j++) {
            seed = next_random(seed);
            joined[i][j] = seed / 65536 % 100 < 50;
            joined[j][i] = joined[i][j];
        }
    int64_t *chosen = calloc(n, sizeof *chosen), *counts = calloc(n + 1, sizeof *counts);
    extend(joined, n, chosen, 0, 0, counts);
    for (int64_t size = 1; size <= n && counts[size] > 0; size++)
        printf("%" PRId64 " %" PRId64 "\n", size, counts[size]);
}
