#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t second_player(int64_t *stones, int64_t count, int64_t start);

static int64_t first_player(int64_t *stones, int64_t count, int64_t start) {
    if (start == count) return 0;
    int64_t best = -1000000;
    int64_t taken = 0;
    for (int64_t i = start; i < start + 3 && i < count; i++) {
        taken += stones[i];
        int64_t score = second_player(stones, count, i + 1) + taken;
        if (score > best) best = score;
    }
    return best;
}

static int64_t second_player(int64_t *stones, int64_t count, int64_t start) {
    if (start == count) return 0;
    int64_t best = 1000000;
    int64_t taken = 0;
    for (int64_t i = start; i < start + 3 && i < count; i++) {
        taken += stones[i];
        int64_t score = first_player(stones, count, i + 1) - taken;
        if (score < best) best = score;
    }
    return best;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 24;
    int64_t *stones = calloc(count, sizeof *stones);
    int64_t seed = 5;
    int64_t total = 0;
    for (int64_t game = 0; game < n; game++) {
        for (int64_t i = 0; i < count; i++) {
            seed = (seed * 1103515245 + 12345) % 2147483648;
            stones[i] = seed / 65536 % 41 - 15;
        }
        total += first_player(stones, count, 0);
    }
    printf("%" PRId64 "\n", total);
}
