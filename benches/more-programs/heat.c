#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static void relax(double **old, double **fresh, int64_t n) {
    for (int64_t i = 1; i < n - 1; i++)
        for (int64_t j = 1; j < n - 1; j++)
            fresh[i][j] = 0.25 * (old[i - 1][j] + old[i + 1][j] + old[i][j - 1] + old[i][j + 1]);
}

static double **plate(int64_t n) {
    double **rows = malloc(n * sizeof *rows);
    for (int64_t i = 0; i < n; i++) {
        rows[i] = malloc(n * sizeof **rows);
        for (int64_t j = 0; j < n; j++) rows[i][j] = i == 0 ? 100.0 : 20.0;
    }
    return rows;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    double **current = plate(n), **next = plate(n);
    for (int64_t step = 0; step < 5000; step++) {
        relax(current, next, n);
        double **swapped = current;
        current = next;
        next = swapped;
    }
    double total = 0;
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j < n; j++) total += current[i][j];
    printf("%.9f\n", total / (n * n));
}
