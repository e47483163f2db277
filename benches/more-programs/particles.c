#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static void accelerate(int64_t count, double *x, double *y, double *vx, double *vy, double *mass, double step) {
    for (int64_t i = 0; i < count; i++) {
        for (int64_t j = i + 1; j < count; j++) {
            double dx = x[j] - x[i], dy = y[j] - y[i];
            double squared = dx * dx + dy * dy + 0.01;
            double pull = step / (squared * sqrt(squared));
            vx[i] += dx * mass[j] * pull;
            vy[i] += dy * mass[j] * pull;
            vx[j] -= dx * mass[i] * pull;
            vy[j] -= dy * mass[i] * pull;
        }
    }
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 300, seed = 7;
    double *x = calloc(count, sizeof *x), *y = calloc(count, sizeof *y);
    double *vx = calloc(count, sizeof *vx), *vy = calloc(count, sizeof *vy);
    double *mass = calloc(count, sizeof *mass);
    for (int64_t i = 0; i < count; i++) {
        seed = next_random(seed);
        x[i] = seed / 2147483648.0;
        seed = next_random(seed);
        y[i] = seed / 2147483648.0;
        mass[i] = (1 + i % 5) / 1000.0;
    }
    for (int64_t tick = 0; tick < n; tick++) {
        accelerate(count, x, y, vx, vy, mass, 0.001);
        for (int64_t i = 0; i < count; i++) {
            x[i] += vx[i] * 0.001;
            y[i] += vy[i] * 0.001;
        }
    }
    double energy = 0;
    for (int64_t i = 0; i < count; i++) energy += 0.5 * mass[i] * (vx[i] * vx[i] + vy[i] * vy[i]);
    printf("%.9f\n", energy);
}
