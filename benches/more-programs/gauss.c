#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static void eliminate(double **a, int64_t n) {
    for (int64_t column = 0; column < n; column++) {
        int64_t pivot = column;
        for (int64_t row = column + 1; row < n; row++)
            if (fabs(a[row][column]) > fabs(a[pivot][column])) pivot = row;
        double *swapped = a[column];
        a[column] = a[pivot];
        a[pivot] = swapped;
        for (int64_t row = column + 1; row < n; row++) {
            double factor = a[row][column] / a[column][column];
            for (int64_t j = column; j <= n; j++) a[row][j] -= factor * a[column][j];
        }
    }
}

static double *substitute(double **a, int64_t n) {
    double *x = calloc(n, sizeof *x);
    for (int64_t row = n - 1; row >= 0; row--) {
        double rest = a[row][n];
        for (int64_t j = row + 1; j < n; j++) rest -= a[row][j] * x[j];
        x[row] = rest / a[row][row];
    }
    return x;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    double **a = malloc(n * sizeof *a);
    int64_t seed = 3;
    for (int64_t i = 0; i < n; i++) {
        a[i] = malloc((n + 1) * sizeof **a);
        for (int64_t j = 0; j <= n; j++) {
            seed = next_random(seed);
            a[i][j] = seed / 2147483648.0 - 0.5;
        }
    }
    eliminate(a, n);
    double *x = substitute(a, n), total = 0;
    for (int64_t i = 0; i < n; i++) total += x[i];
    printf("%.6f\n", total);
}
