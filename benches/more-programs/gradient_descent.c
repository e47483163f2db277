#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static double predict(const double *weights, const double *sample, int64_t features) {
    double sum = 0.0;
    for (int64_t j = 0; j < features; j++) sum += weights[j] * sample[j];
    return sum;
}

static double descend(double *weights, int64_t features, double **samples, const double *targets, int64_t count,
                      double rate) {
    double *gradient = calloc(features, sizeof *gradient);
    double loss = 0.0;
    for (int64_t i = 0; i < count; i++) {
        double error = predict(weights, samples[i], features) - targets[i];
        loss += error * error;
        for (int64_t j = 0; j < features; j++) gradient[j] += error * samples[i][j];
    }
    for (int64_t j = 0; j < features; j++) weights[j] -= rate * gradient[j] / count;
    free(gradient);
    return loss / count;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 1000, features = 20, seed = 3;
    double **samples = malloc(count * sizeof *samples), *targets = malloc(count * sizeof *targets);
    for (int64_t i = 0; i < count; i++) samples[i] = calloc(features, sizeof **samples);
    for (int64_t i = 0; i < count; i++) {
        seed = next_random(seed);
        targets[i] = seed / 2147483648.0 - 0.5;
        for (int64_t j = 0; j < features; j++) {
            seed = next_random(seed);
            samples[i][j] = seed / 2147483648.0 - 0.5;
            targets[i] += (j + 1) * samples[i][j];
        }
    }
    double *weights = calloc(features, sizeof *weights), loss = 0.0;
    for (int64_t step = 0; step < n; step++) loss = descend(weights, features, samples, targets, count, 0.01);
    printf("%.9f %.9f\n", loss, weights[features - 1]);
}
