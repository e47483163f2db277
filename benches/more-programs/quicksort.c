#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static void swap(int64_t *values, int64_t i, int64_t j) {
    int64_t kept = values[i];
    values[i] = values[j];
    values[j] = kept;
}

static int64_t partition(int64_t *values, int64_t low, int64_t high) {
    int64_t pivot = values[high], boundary = low;
    for (int64_t i = low; i < high; i++)
        if (values[i] < pivot) {
            swap(values, i, boundary);
            boundary++;
        }
    swap(values, boundary, high);
    return boundary;
}

static void quicksort(int64_t *values, int64_t low, int64_t high) {
    if (low >= high) return;
    int64_t middle = partition(values, low, high);
    quicksort(values, low, middle - 1);
    quicksort(values, middle + 1, high);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *values = malloc(n * sizeof *values), seed = 7;
    for (int64_t i = 0; i < n; i++) {
        seed = next_random(seed);
        values[i] = seed;
    }
    quicksort(values, 0, n - 1);
    int64_t checksum = 0;
    for (int64_t i = 0; i < n; i++) checksum = (checksum * 31 + values[i]) % 1000000007;
    printf("%" PRId64 "\n", checksum);
}
