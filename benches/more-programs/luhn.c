#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

static bool is_valid(int64_t number) {
    int64_t sum = 0;
    bool doubled = false;
    for (; number > 0; number /= 10) {
        int64_t digit = number % 10;
        if (doubled) {
            digit *= 2;
            if (digit > 9) digit -= 9;
        }
        sum += digit;
        doubled = !doubled;
    }
    return sum % 10 == 0;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t valid = 0;
    for (int64_t i = 0; i < n; i++)
        if (is_valid(1000000000000000 + i * 7919)) valid++;
    printf("%" PRId64 "\n", valid);
}
