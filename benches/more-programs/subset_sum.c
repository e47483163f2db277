#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static int64_t count_subsets(const int64_t *weights, int64_t n, int64_t index, int64_t missing, int64_t available) {
    if (missing == 0) return 1;
    if (index == n || missing < 0 || available < missing) return 0;
    int64_t weight = weights[index];
    int64_t with = count_subsets(weights, n, index + 1, missing - weight, available - weight);
    int64_t without = count_subsets(weights, n, index + 1, missing, available - weight);
    return with + without;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *weights = malloc(n * sizeof *weights), total = 0, seed = 11;
    for (int64_t i = 0; i < n; i++) {
        seed = next_random(seed);
        weights[i] = 1 + seed / 65536 % 1000;
        total += weights[i];
    }
    printf("%" PRId64 "\n", count_subsets(weights, n, 0, total / 2, total));
}
