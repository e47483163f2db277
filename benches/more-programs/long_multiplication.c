#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t *random_digits(int64_t size, int64_t seed) {
    int64_t *digits = calloc(size, sizeof *digits);
    for (int64_t i = 0; i < size; i++) {
        seed = (seed * 1103515245 + 12345) % 2147483648;
        digits[i] = seed / 65536 % 10;
    }
    return digits;
}

static int64_t *multiply(const int64_t *left, int64_t left_size, const int64_t *right, int64_t right_size) {
    int64_t *product = calloc(left_size + right_size, sizeof *product);
    for (int64_t i = 0; i < left_size; i++) {
        int64_t carry = 0;
        for (int64_t j = 0; j < right_size; j++) {
            int64_t column = product[i + j] + left[i] * right[j] + carry;
            product[i + j] = column % 10;
            carry = column / 10;
        }
        product[i + right_size] = carry;
    }
    return product;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *product = multiply(random_digits(n, 1), n, random_digits(n, 2), n);
    int64_t remainder = 0;
    for (int64_t i = 2 * n - 1; i >= 0; i--) remainder = (remainder * 10 + product[i]) % 1000000007;
    printf("%" PRId64 "\n", remainder);
}
