#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static double *random_signal(int64_t size, int64_t seed) {
    double *samples = malloc(size * sizeof *samples);
    for (int64_t i = 0; i < size; i++) {
        seed = next_random(seed);
        samples[i] = seed / 2147483648.0 - 0.5;
    }
    return samples;
}

static double *convolve(const double *first, int64_t first_size, const double *second, int64_t second_size) {
    double *result = calloc(first_size + second_size - 1, sizeof *result);
    for (int64_t i = 0; i < first_size; i++)
        for (int64_t j = 0; j < second_size; j++) result[i + j] += first[i] * second[j];
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t first_size = 2 * n, second_size = n / 2;
    double *result = convolve(random_signal(first_size, 1), first_size, random_signal(second_size, 2), second_size);
    double energy = 0;
    for (int64_t i = 0; i < first_size + second_size - 1; i++) energy += result[i] * result[i];
    printf("%.6f\n", energy);
}
