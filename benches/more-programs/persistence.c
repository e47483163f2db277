#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t digit_product(int64_t number) {
    int64_t product = 1;
    for (; number > 0; number /= 10) product *= number % 10;
    return product;
}

static int64_t persistence(int64_t number) {
    int64_t steps = 0;
    for (; number >= 10; steps++) number = digit_product(number);
    return steps;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *tally = calloc(12, sizeof *tally);
    for (int64_t i = 0; i < n; i++) tally[persistence(i)]++;
    for (int64_t steps = 0; steps < 12; steps++) printf("%" PRId64 "\n", tally[steps]);
}
