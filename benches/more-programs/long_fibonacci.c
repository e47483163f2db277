#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int64_t *digits;
    int64_t size;
} Number;

static Number single_digit(int64_t digit) {
    Number number = {malloc(sizeof(int64_t)), 1};
    number.digits[0] = digit;
    return number;
}

static Number add(Number longer, Number shorter) {
    Number sum = {malloc((longer.size + 1) * sizeof(int64_t)), longer.size};
    int64_t carry = 0;
    for (int64_t i = 0; i < longer.size; i++) {
        int64_t column = longer.digits[i] + carry;
        if (i < shorter.size) column += shorter.digits[i];
        sum.digits[i] = column % 10;
        carry = column / 10;
    }
    if (carry > 0) sum.digits[sum.size++] = carry;
    return sum;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    Number previous = single_digit(0), current = single_digit(1);
    for (int64_t i = 1; i < n; i++) {
        Number next = add(current, previous);
        free(previous.digits);
        previous = current;
        current = next;
    }
    int64_t digit_sum = 0;
    for (int64_t i = 0; i < current.size; i++) digit_sum += current.digits[i];
    printf("%" PRId64 " %" PRId64 "\n", current.size, digit_sum);
}
