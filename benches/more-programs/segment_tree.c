#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static void update(int64_t *tree, int64_t node, int64_t low, int64_t high, int64_t position, int64_t value) {
    if (low == high) {
        tree[node] = value;
        return;
    }
    int64_t middle = (low + high) / 2;
    if (position <= middle) update(tree, 2 * node, low, middle, position, value);
    else update(tree, 2 * node + 1, middle + 1, high, position, value);
    tree[node] = tree[2 * node] + tree[2 * node + 1];
}

static int64_t range_sum(const int64_t *tree, int64_t node, int64_t low, int64_t high, int64_t from, int64_t to) {
    if (to < low || high < from) return 0;
    if (from <= low && high <= to) return tree[node];
    int64_t middle = (low + high) / 2;
    return range_sum(tree, 2 * node, low, middle, from, to) + range_sum(tree, 2 * node + 1, middle + 1, high, from, to);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t size = 10000, seed = 7, total = 0;
    int64_t *tree = calloc(4 * size, sizeof *tree);
    for (int64_t i = 0; i < n; i++) {
        seed = next_random(seed);
        update(tree, 1, 0, size - 1, seed / 65536 % size, i % 1000);
        seed = next_random(seed);
        int64_t from = seed / 65536 % size;
        seed = next_random(seed);
        int64_t to = from + seed / 65536 % (size - from);
        total += range_sum(tree, 1, 0, size - 1, from, to);
    }
    printf("%" PRId64 "\n", total);
}
