#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

static int64_t reverse(int64_t number) {
    int64_t reversed = 0;
    while (number > 0) {
        reversed = reversed * 10 + number % 10;
        number /= 10;
    }
    return reversed;
}

static bool all_digits_odd(int64_t number) {
    while (number > 0) {
        if (number % 10 % 2 == 0) return false;
        number /= 10;
    }
    return true;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 0;
    for (int64_t number = 1; number <= n; number++)
        if (number % 10 != 0 && all_digits_odd(number + reverse(number))) count++;
    printf("%" PRId64 "\n", count);
}
