#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t maximum(int64_t first, int64_t second) {
    if (first > second) return first;
    return second;
}

static int64_t best_crossing(int64_t *values, int64_t low, int64_t middle, int64_t high) {
    int64_t sum = 0;
    int64_t left = values[middle];
    for (int64_t i = middle; i >= low; i--) {
        sum += values[i];
        if (sum > left) left = sum;
    }
    sum = 0;
    int64_t right = values[middle + 1];
    for (int64_t i = middle + 1; i <= high; i++) {
        sum += values[i];
        if (sum > right) right = sum;
    }
    return left + right;
}

static int64_t best_run(int64_t *values, int64_t low, int64_t high) {
    if (low == high) return values[low];
    int64_t middle = (low + high) / 2;
    int64_t left = best_run(values, low, middle);
    int64_t right = best_run(values, middle + 1, high);
    return maximum(maximum(left, right), best_crossing(values, low, middle, high));
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t size = 100000;
    int64_t *values = calloc(size, sizeof *values);
    int64_t seed = 11;
    int64_t total = 0;
    for (int64_t trial = 0; trial < n; trial++) {
        for (int64_t i = 0; i < size; i++) {
            seed = (seed * 1103515245 + 12345) % 2147483648;
            values[i] = seed / 65536 % 201 - 100;
        }
        total += best_run(values, 0, size - 1);
    }
    printf("%" PRId64 "\n", total);
}
