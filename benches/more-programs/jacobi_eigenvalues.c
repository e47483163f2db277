#include <inttypes.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static void rotate(double **matrix, int64_t size, int64_t p, int64_t q) {
    double theta = (matrix[q][q] - matrix[p][p]) / (2.0 * matrix[p][q]);
    double root = sqrt(theta * theta + 1.0);
    if (theta < 0.0) root = -root;
    double tangent = 1.0 / (theta + root);
    double cosine = 1.0 / sqrt(tangent * tangent + 1.0);
    double sine = tangent * cosine;
    for (int64_t k = 0; k < size; k++) {
        double first = matrix[k][p], second = matrix[k][q];
        matrix[k][p] = cosine * first - sine * second;
        matrix[k][q] = sine * first + cosine * second;
    }
    for (int64_t k = 0; k < size; k++) {
        double first = matrix[p][k], second = matrix[q][k];
        matrix[p][k] = cosine * first - sine * second;
        matrix[q][k] = sine * first + cosine * second;
    }
}

static void diagonalise(double **matrix, int64_t size) {
    bool changed = true;
    while (changed) {
        changed = false;
        for (int64_t p = 0; p < size; p++)
            for (int64_t q = p + 1; q < size; q++)
                if (matrix[p][q] > 1e-10 || matrix[p][q] < -1e-10) {
                    rotate(matrix, size, p, q);
                    changed = true;
                }
    }
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    double **matrix = calloc(n, sizeof *matrix);
    for (int64_t i = 0; i < n; i++) matrix[i] = calloc(n, sizeof **matrix);
    int64_t seed = 11;
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j <= i; j++) {
            seed = next_random(seed);
            matrix[i][j] = seed / 2147483648.0 - 0.5;
            matrix[j][i] = matrix[i][j];
        }
    diagonalise(matrix, n);
    double largest = matrix[0][0];
    for (int64_t i = 1; i < n; i++)
        if (matrix[i][i] > largest) largest = matrix[i][i];
    printf("%.9f\n", largest);
}
