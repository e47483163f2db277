#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static double **new_matrix(int64_t n) {
    double **matrix = malloc(n * sizeof *matrix);
    for (int64_t i = 0; i < n; i++) matrix[i] = calloc(n, sizeof **matrix);
    return matrix;
}

static double **decompose(double **matrix, int64_t n) {
    double **lower = new_matrix(n);
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j <= i; j++) {
            double sum = 0;
            for (int64_t k = 0; k < j; k++) sum += lower[i][k] * lower[j][k];
            if (i == j) lower[i][j] = sqrt(matrix[i][i] - sum);
            else lower[i][j] = (matrix[i][j] - sum) / lower[j][j];
        }
    return lower;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    double **matrix = new_matrix(n);
    int64_t seed = 5;
    for (int64_t i = 0; i < n; i++) {
        for (int64_t j = 0; j < i; j++) {
            seed = next_random(seed);
            matrix[i][j] = seed / 2147483648.0;
            matrix[j][i] = matrix[i][j];
        }
        matrix[i][i] = n;
    }
    double **lower = decompose(matrix, n), total = 0;
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j <= i; j++) total += lower[i][j];
    printf("%.6f\n", total);
}
