#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t count_digits(int64_t number) {
    int64_t count = 0;
    while (number > 0) {
        count++;
        number /= 10;
    }
    return count;
}

static bool is_keith(int64_t number, int64_t *terms) {
    int64_t count = count_digits(number), rest = number, sum = 0;
    for (int64_t i = count - 1; i >= 0; i--) {
        terms[i] = rest % 10;
        sum += terms[i];
        rest /= 10;
    }
    for (int64_t next = count; sum < number; next++) {
        terms[next] = sum;
        sum = 2 * sum - terms[next - count];
    }
    return sum == number;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *terms = calloc(100, sizeof *terms);
    for (int64_t number = 10; number <= n; number++)
        if (is_keith(number, terms)) printf("%" PRId64 "\n", number);
}
