#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t factorial_sum(int64_t number, const int64_t *factorials) {
    int64_t sum = 0;
    for (; number > 0; number /= 10) sum += factorials[number % 10];
    return sum;
}

static int64_t chain_length(int64_t number, const int64_t *factorials) {
    int64_t steps = 0;
    while (number != 169 && number != 871 && number != 872) {
        int64_t next = factorial_sum(number, factorials);
        if (next == number) break;
        number = next;
        steps++;
    }
    return steps;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *factorials = malloc(10 * sizeof *factorials);
    factorials[0] = 1;
    for (int64_t digit = 1; digit < 10; digit++) factorials[digit] = factorials[digit - 1] * digit;
    int64_t total = 0, longest = 0;
    for (int64_t number = 1; number <= n; number++) {
        int64_t steps = chain_length(number, factorials);
        total += steps;
        if (steps > longest) longest = steps;
    }
    printf("%" PRId64 " %" PRId64 "\n", total, longest);
}
