#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static void advance(double *height, double *velocity, int64_t size, double stiffness) {
    for (int64_t i = 1; i < size - 1; i++) velocity[i] += stiffness * (height[i - 1] - 2.0 * height[i] + height[i + 1]);
    for (int64_t i = 0; i < size; i++) height[i] += velocity[i];
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    double *height = calloc(n, sizeof *height), *velocity = calloc(n, sizeof *velocity);
    for (int64_t i = 0; i < n; i++) {
        double along = i / (n - 1.0);
        height[i] = along * along * (1.0 - along);
    }
    for (int64_t step = 0; step < 50000; step++) advance(height, velocity, n, 0.3);
    double total = 0;
    for (int64_t i = 0; i < n; i++) total += height[i] * height[i];
    printf("%.9f\n", total);
}
