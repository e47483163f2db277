#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void standardise(double **samples, int64_t rows, int64_t column) {
    double mean = 0;
    for (int64_t row = 0; row < rows; row++) mean += samples[row][column];
    mean /= rows;
    double variance = 0;
    for (int64_t row = 0; row < rows; row++) {
        double difference = samples[row][column] - mean;
        variance += difference * difference;
    }
    double deviation = sqrt(variance / rows);
    for (int64_t row = 0; row < rows; row++) samples[row][column] = (samples[row][column] - mean) / deviation;
}

static double **correlate(double **samples, int64_t rows, int64_t columns) {
    double **result = malloc(columns * sizeof *result);
    for (int64_t i = 0; i < columns; i++) result[i] = calloc(columns, sizeof **result);
    for (int64_t i = 0; i < columns; i++)
        for (int64_t j = i; j < columns; j++) {
            double sum = 0;
            for (int64_t row = 0; row < rows; row++) sum += samples[row][i] * samples[row][j];
            result[i][j] = sum / rows;
            result[j][i] = result[i][j];
        }
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t rows = 600;
    double **samples = malloc(rows * sizeof *samples);
    for (int64_t i = 0; i < rows; i++) samples[i] = calloc(n, sizeof **samples);
    int64_t seed = 17;
    for (int64_t row = 0; row < rows; row++)
        for (int64_t column = 0; column < n; column++) {
            seed = (seed * 1103515245 + 12345) % 2147483648;
            samples[row][column] = seed / 2147483648.0;
        }
    for (int64_t column = 0; column < n; column++) standardise(samples, rows, column);
    double **correlation = correlate(samples, rows, n);
    double total = 0;
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j < n; j++) total += correlation[i][j] * correlation[i][j];
    printf("%.6f\n", total);
}
