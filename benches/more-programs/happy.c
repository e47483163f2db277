#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

static int64_t sum_of_squared_digits(int64_t number) {
    int64_t sum = 0;
    for (; number != 0; number /= 10) {
        int64_t digit = number % 10;
        sum += digit * digit;
    }
    return sum;
}

static bool is_happy(int64_t number) {
    while (number != 1 && number != 4) number = sum_of_squared_digits(number);
    return number == 1;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 0;
    for (int64_t i = 1; i <= n; i++)
        if (is_happy(i)) count++;
    printf("%" PRId64 "\n", count);
}
