#include <inttypes.h>
#include <stdio.h>

static int64_t partitions(int64_t rest, int64_t largest) {
    if (rest == 0) return 1;
    int64_t count = 0;
    for (int64_t part = 1; part <= largest && part <= rest; part++) count += partitions(rest - part, part);
    return count;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    printf("%" PRId64 "\n", partitions(n, n));
}
