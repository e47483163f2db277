#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static void derive(double *state, double *slope, int64_t size) {
    for (int64_t i = 0; i < size; i++) {
        double difference = state[(i + 1) % size] - state[(i + size - 2) % size];
        slope[i] = difference * state[(i + size - 1) % size] - state[i] + 8;
    }
}

static void advance(double *result, double *state, double *slope, double time, int64_t size) {
    for (int64_t i = 0; i < size; i++) result[i] = state[i] + time * slope[i];
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t size = 40;
    double time = 0.01;
    double *state = malloc(size * sizeof *state);
    for (int64_t i = 0; i < size; i++) state[i] = 8.0;
    double *trial = calloc(size, sizeof *trial);
    double **slopes = malloc(4 * sizeof *slopes);
    for (int64_t i = 0; i < 4; i++) slopes[i] = calloc(size, sizeof **slopes);
    state[0] = 8.01;
    for (int64_t step = 0; step < n; step++) {
        derive(state, slopes[0], size);
        advance(trial, state, slopes[0], time / 2, size);
        derive(trial, slopes[1], size);
        advance(trial, state, slopes[1], time / 2, size);
        derive(trial, slopes[2], size);
        advance(trial, state, slopes[2], time, size);
        derive(trial, slopes[3], size);
        for (int64_t i = 0; i < size; i++)
            state[i] += time / 6 * (slopes[0][i] + 2 * slopes[1][i] + 2 * slopes[2][i] + slopes[3][i]);
    }
    double energy = 0;
    for (int64_t i = 0; i < size; i++) energy += state[i] * state[i] / 2;
    printf("%.6f\n", energy);
}
