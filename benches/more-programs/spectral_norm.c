#include <inttypes.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static double entry(int64_t i, int64_t j) { return 1.0 / ((i + j) * (i + j + 1) / 2 + i + 1); }

static void multiply(int64_t n, const double *vector, double *result, bool transposed) {
    for (int64_t i = 0; i < n; i++) {
        double sum = 0;
        for (int64_t j = 0; j < n; j++) sum += (transposed ? entry(j, i) : entry(i, j)) * vector[j];
        result[i] = sum;
    }
}

static double dot(int64_t n, const double *a, const double *b) {
    double sum = 0;
    for (int64_t i = 0; i < n; i++) sum += a[i] * b[i];
    return sum;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    double *u = calloc(n, sizeof *u), *v = calloc(n, sizeof *v), *between = calloc(n, sizeof *between);
    for (int64_t i = 0; i < n; i++) u[i] = 1.0;
    for (int64_t round = 0; round < 10; round++) {
        multiply(n, u, between, false);
        multiply(n, between, v, true);
        multiply(n, v, between, false);
        multiply(n, between, u, true);
    }
    printf("%.9f\n", sqrt(dot(n, u, v) / dot(n, v, v)));
}
