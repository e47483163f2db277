#include <inttypes.h>
#include <stdio.h>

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
    int64_t count = 0;
    int64_t run = 0;
    int64_t longest = 0;
    for (int64_t number = 11; number <= n; number++) {
        if (number % digit_sum(number) == 0) {
            count++;
            run++;
            if (run > longest) longest = run;
        } else run = 0;
    }
    printf("%" PRId64 " %" PRId64 "\n", count, longest);
}
