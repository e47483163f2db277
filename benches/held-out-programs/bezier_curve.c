#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static double evaluate(double *control, double *work, int64_t count, double time) {
    for (int64_t i = 0; i < count; i++) work[i] = control[i];
    for (int64_t level = count - 1; level > 0; level--)
        for (int64_t i = 0; i < level; i++) work[i] = (1 - time) * work[i] + time * work[i + 1];
    return work[0];
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 30;
    double *control_x = calloc(count, sizeof *control_x);
    double *control_y = calloc(count, sizeof *control_y);
    double *work = calloc(count, sizeof *work);
    int64_t seed = 13;
    for (int64_t i = 0; i < count; i++) {
        seed = (seed * 1103515245 + 12345) % 2147483648;
        control_x[i] = seed / 2147483648.0;
        seed = (seed * 1103515245 + 12345) % 2147483648;
        control_y[i] = seed / 2147483648.0;
    }
    double last_x = control_x[0];
    double last_y = control_y[0];
    double total = 0;
    for (int64_t step = 1; step <= n; step++) {
        double time = (double)step / n;
        double x = evaluate(control_x, work, count, time);
        double y = evaluate(control_y, work, count, time);
        total += sqrt((x - last_x) * (x - last_x) + (y - last_y) * (y - last_y));
        last_x = x;
        last_y = y;
    }
    printf("%.9f\n", total);
}
