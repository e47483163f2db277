#include <inttypes.h>
#include <stdio.h>

static int64_t reversed(int64_t number, int64_t base) {
    int64_t result = 0;
    for (; number > 0; number /= base) result = result * base + number % base;
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 0, sum = 0;
    for (int64_t i = 1; i <= n; i++) {
        if (reversed(i, 10) == i && reversed(i, 2) == i) {
            count++;
            sum += i;
        }
    }
    printf("%" PRId64 " %" PRId64 "\n", count, sum);
}
