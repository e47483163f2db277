#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t digit_sum(int64_t number) {
    int64_t sum = 0;
    while (number > 0) {
        sum += number % 10;
        number /= 10;
    }
    return sum;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    bool *generated = calloc(n + 1, sizeof *generated);
    for (int64_t number = 1; number <= n; number++) {
        int64_t successor = number + digit_sum(number);
        if (successor <= n) generated[successor] = true;
    }
    int64_t count = 0, last = 0;
    for (int64_t number = 1; number <= n; number++)
        if (!generated[number]) {
            count++;
            last = number;
        }
    printf("%" PRId64 " %" PRId64 "\n", count, last);
}
