#include <inttypes.h>
#include <stdio.h>

static int64_t power(int64_t base, int64_t exponent, int64_t modulus) {
    if (exponent == 0) return 1;
    int64_t half = power(base, exponent / 2, modulus);
    int64_t square = half * half % modulus;
    if (exponent % 2 == 0) return square;
    return square * base % modulus;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t passed = 0, last = 0;
    for (int64_t candidate = 5; candidate <= n; candidate += 2)
        if (power(2, candidate - 1, candidate) == 1 && power(3, candidate - 1, candidate) == 1) {
            passed++;
            last = candidate;
        }
    printf("%" PRId64 " %" PRId64 "\n", passed, last);
}
