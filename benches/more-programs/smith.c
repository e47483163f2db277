#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

static int64_t digit_sum(int64_t number) {
    int64_t sum = 0;
    for (; number > 0; number /= 10) sum += number % 10;
    return sum;
}

static bool is_smith(int64_t number) {
    int64_t rest = number, sum = 0;
    for (int64_t factor = 2; factor * factor <= rest; factor++)
        while (rest % factor == 0) {
            sum += digit_sum(factor);
            rest /= factor;
        }
    if (rest == number) return false;
    if (rest > 1) sum += digit_sum(rest);
    return sum == digit_sum(number);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 0;
    for (int64_t number = 2; number <= n; number++)
        if (is_smith(number)) count++;
    printf("%" PRId64 "\n", count);
}
