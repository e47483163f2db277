#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool same_digits(int64_t first, int64_t second, int64_t *tally) {
    for (int64_t digit = 0; digit < 10; digit++) tally[digit] = 0;
    while (first > 0) {
        tally[first % 10]++;
        first /= 10;
    }
    while (second > 0) {
        tally[second % 10]--;
        second /= 10;
    }
    for (int64_t digit = 0; digit < 10; digit++)
        if (tally[digit] != 0) return false;
    return true;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *tally = calloc(10, sizeof *tally);
    int64_t doubles = 0;
    int64_t triples = 0;
    for (int64_t number = 1; number <= n; number++) {
        if (same_digits(number, 2 * number, tally)) doubles++;
        if (same_digits(number, 3 * number, tally)) triples++;
    }
    printf("%" PRId64 " %" PRId64 "\n", doubles, triples);
}
