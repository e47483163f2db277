#include <inttypes.h>
#include <stdio.h>

static int64_t count_ways(int64_t *coins, int64_t kinds, int64_t amount) {
    if (amount == 0) return 1;
    if (amount < 0 || kinds == 0) return 0;
    return count_ways(coins, kinds - 1, amount) + count_ways(coins, kinds, amount - coins[kinds - 1]);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t coins[] = {1, 2, 5, 10, 20, 50, 100, 200};
    int64_t ways = count_ways(coins, 8, n);
    printf("%" PRId64 "\n", ways);
}
