#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static void merge(int64_t *values, int64_t *spare, int64_t low, int64_t middle, int64_t high) {
    int64_t left = low, right = middle;
    for (int64_t i = low; i < high; i++) {
        if (left < middle && (right >= high || values[left] <= values[right])) spare[i] = values[left++];
        else spare[i] = values[right++];
    }
    for (int64_t i = low; i < high; i++) values[i] = spare[i];
}

static void sort(int64_t *values, int64_t *spare, int64_t low, int64_t high) {
    if (high - low < 2) return;
    int64_t middle = (low + high) / 2;
    sort(values, spare, low, middle);
    sort(values, spare, middle, high);
    merge(values, spare, low, middle, high);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *values = malloc(n * sizeof *values), *spare = malloc(n * sizeof *spare), seed = 1;
    for (int64_t i = 0; i < n; i++) {
        seed = next_random(seed);
        values[i] = seed / 256;
    }
    sort(values, spare, 0, n);
    int64_t checksum = 0;
    for (int64_t i = 0; i < n; i++) checksum = (checksum * 31 + values[i]) % 1000000007;
    printf("%" PRId64 "\n", checksum);
}
