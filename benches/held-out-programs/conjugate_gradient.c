#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t minimum(int64_t first, int64_t second) {
    if (first < second) return first;
    return second;
}

static double dot(double *first, double *second, int64_t size) {
    double sum = 0;
    for (int64_t i = 0; i < size; i++) sum += first[i] * second[i];
    return sum;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    double **matrix = malloc(n * sizeof *matrix);
    for (int64_t i = 0; i < n; i++) matrix[i] = calloc(n, sizeof **matrix);
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j < n; j++) matrix[i][j] = minimum(i, j) + 1.0;
    double *solution = calloc(n, sizeof *solution);
    double *residual = calloc(n, sizeof *residual);
    double *direction = calloc(n, sizeof *direction);
    double *product = calloc(n, sizeof *product);
    int64_t seed = 9;
    for (int64_t i = 0; i < n; i++) {
        seed = (seed * 1103515245 + 12345) % 2147483648;
        residual[i] = seed / 2147483648.0;
        direction[i] = residual[i];
    }
    double error = dot(residual, residual, n);
    for (int64_t step = 0; step < n && error > 1e-20; step++) {
        for (int64_t i = 0; i < n; i++) product[i] = dot(matrix[i], direction, n);
        double distance = error / dot(direction, product, n);
        for (int64_t i = 0; i < n; i++) {
            solution[i] += distance * direction[i];
            residual[i] -= distance * product[i];
        }
        double new_error = dot(residual, residual, n);
        double ratio = new_error / error;
        for (int64_t i = 0; i < n; i++) direction[i] = residual[i] + ratio * direction[i];
        error = new_error;
    }
    printf("%.6f\n", sqrt(dot(solution, solution, n)));
}
