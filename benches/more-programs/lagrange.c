#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static double runge(double x) { return 1 / (1 + 25 * x * x); }

static double interpolate(const double *nodes, const double *values, int64_t count, double x) {
    double sum = 0;
    for (int64_t i = 0; i < count; i++) {
        double term = values[i];
        for (int64_t j = 0; j < count; j++)
            if (j != i) term = term * (x - nodes[j]) / (nodes[i] - nodes[j]);
        sum += term;
    }
    return sum;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 24;
    double *nodes = malloc(count * sizeof *nodes), *values = malloc(count * sizeof *values);
    for (int64_t i = 0; i < count; i++) {
        nodes[i] = 2.0 * i / (count - 1) - 1;
        values[i] = runge(nodes[i]);
    }
    double worst = 0;
    for (int64_t i = 0; i <= n; i++) {
        double x = 2.0 * i / n - 1;
        double error = interpolate(nodes, values, count, x) - runge(x);
        if (error < 0) error = -error;
        if (error > worst) worst = error;
    }
    printf("%.9f\n", worst);
}
