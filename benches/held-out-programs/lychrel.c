#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool is_palindrome(int64_t *digits, int64_t size) {
    for (int64_t i = 0; i < size / 2; i++)
        if (digits[i] != digits[size - 1 - i]) return false;
    return true;
}

static bool is_lychrel(int64_t number, int64_t *digits, int64_t *sum) {
    int64_t size = 0;
    while (number > 0) {
        digits[size] = number % 10;
        size++;
        number /= 10;
    }
    for (int64_t step = 0; step < 50; step++) {
        int64_t carry = 0;
        for (int64_t i = 0; i < size; i++) {
            int64_t column = digits[i] + digits[size - 1 - i] + carry;
            sum[i] = column % 10;
            carry = column / 10;
        }
        if (carry > 0) {
            sum[size] = carry;
            size++;
        }
        for (int64_t i = 0; i < size; i++) digits[i] = sum[i];
        if (is_palindrome(digits, size)) return false;
    }
    return true;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *digits = calloc(80, sizeof *digits);
    int64_t *sum = calloc(80, sizeof *sum);
    int64_t count = 0;
    for (int64_t number = 1; number <= n; number++)
        if (is_lychrel(number, digits, sum)) count++;
    printf("%" PRId64 "\n", count);
}
