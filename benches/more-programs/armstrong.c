#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

static int64_t power(int64_t base, int64_t exponent) {
    int64_t result = 1;
    for (int64_t i = 0; i < exponent; i++) result *= base;
    return result;
}

static int64_t count_digits(int64_t number) {
    int64_t count = 0;
    for (; number > 0; number /= 10) count++;
    return count;
}

static bool is_armstrong(int64_t number) {
    int64_t digits = count_digits(number), sum = 0;
    for (int64_t rest = number; rest > 0; rest /= 10) sum += power(rest % 10, digits);
    return sum == number;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    for (int64_t i = 1; i <= n; i++)
        if (is_armstrong(i)) printf("%" PRId64 "\n", i);
}
