#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool divide(int64_t *digits, int64_t size, int64_t divisor) {
    int64_t rest = 0;
    bool nonzero = false;
    for (int64_t i = 0; i < size; i++) {
        int64_t current = rest * 10 + digits[i];
        digits[i] = current / divisor;
        rest = current % divisor;
        if (digits[i] != 0) nonzero = true;
    }
    return nonzero;
}

static void add(int64_t *sum, int64_t *term, int64_t size) {
    int64_t carry = 0;
    for (int64_t i = size - 1; i >= 0; i--) {
        int64_t column = sum[i] + term[i] + carry;
        sum[i] = column % 10;
        carry = column / 10;
    }
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t size = n + 10;
    int64_t *sum = calloc(size, sizeof *sum);
    int64_t *term = calloc(size, sizeof *term);
    sum[0] = 1;
    term[0] = 1;
    for (int64_t divisor = 1; divide(term, size, divisor); divisor++) add(sum, term, size);
    int64_t total = 0;
    for (int64_t i = 0; i < n; i++) total += sum[i];
    printf("%" PRId64 "\n", total);
}
