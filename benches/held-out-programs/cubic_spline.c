#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static double *second_derivatives(double *x, double *y, int64_t count) {
    double *curvature = calloc(count, sizeof *curvature);
    double *upper = calloc(count, sizeof *upper);
    for (int64_t i = 1; i < count - 1; i++) {
        double left = x[i] - x[i - 1];
        double right = x[i + 1] - x[i];
        double bend = 6 * ((y[i + 1] - y[i]) / right - (y[i] - y[i - 1]) / left);
        double pivot = 2 * (left + right) - left * upper[i - 1];
        upper[i] = right / pivot;
        curvature[i] = (bend - left * curvature[i - 1]) / pivot;
    }
    for (int64_t i = count - 2; i > 0; i--) curvature[i] -= upper[i] * curvature[i + 1];
    free(upper);
    return curvature;
}

static double interpolate(double *x, double *y, double *curvature, int64_t count, double point) {
    int64_t low = 0;
    int64_t high = count - 1;
    while (high - low > 1) {
        int64_t middle = (low + high) / 2;
        if (x[middle] > point) high = middle;
        else low = middle;
    }
    double width = x[high] - x[low];
    double before = (x[high] - point) / width;
    double after = (point - x[low]) / width;
    double bend = (before * before - 1) * before * curvature[low] + (after * after - 1) * after * curvature[high];
    return before * y[low] + after * y[high] + bend * width * width / 6;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 2000;
    double *x = calloc(count, sizeof *x);
    double *y = calloc(count, sizeof *y);
    int64_t seed = 19;
    for (int64_t i = 1; i < count; i++) {
        seed = (seed * 1103515245 + 12345) % 2147483648;
        x[i] = x[i - 1] + 0.5 + seed / 2147483648.0;
        seed = (seed * 1103515245 + 12345) % 2147483648;
        y[i] = seed / 2147483648.0;
    }
    double *curvature = second_derivatives(x, y, count);
    double total = 0;
    for (int64_t i = 0; i < n; i++) total += interpolate(x, y, curvature, count, x[count - 1] * i / n);
    printf("%.9f\n", total / n);
}
