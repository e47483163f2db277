#include <inttypes.h>
#include <stdio.h>

static int64_t choose(int64_t n, int64_t k) {
    if (k == 0 || k == n) return 1;
    return choose(n - 1, k - 1) + choose(n - 1, k);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    printf("%" PRId64 "\n", choose(n, n / 2));
}
