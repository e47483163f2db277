#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int64_t *digits, count, room;
} Number;

static void push(Number *number, int64_t digit) {
    if (number->count == number->room) {
        number->room = number->room * 2 + 4;
        number->digits = realloc(number->digits, number->room * sizeof *number->digits);
    }
    number->digits[number->count++] = digit;
}

static void multiply(Number *number, int64_t factor) {
    int64_t carry = 0;
    for (int64_t i = 0; i < number->count; i++) {
        int64_t product = number->digits[i] * factor + carry;
        number->digits[i] = product % 10;
        carry = product / 10;
    }
    for (; carry > 0; carry /= 10) push(number, carry % 10);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    Number number = {0};
    push(&number, 1);
    for (int64_t factor = 2; factor <= n; factor++) multiply(&number, factor);
    int64_t sum = 0;
    for (int64_t i = 0; i < number.count; i++) sum += number.digits[i];
    printf("%" PRId64 " %" PRId64 "\n", number.count, sum);
}
