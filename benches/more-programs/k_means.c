#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static double **new_rows(int64_t count, int64_t dimensions) {
    double **rows = malloc(count * sizeof *rows);
    for (int64_t i = 0; i < count; i++) rows[i] = calloc(dimensions, sizeof **rows);
    return rows;
}

static double squared_distance(const double *a, const double *b, int64_t dimensions) {
    double sum = 0;
    for (int64_t d = 0; d < dimensions; d++) sum += (a[d] - b[d]) * (a[d] - b[d]);
    return sum;
}

static int64_t nearest(const double *point, double **centres, int64_t k, int64_t dimensions) {
    int64_t best = 0;
    double best_distance = squared_distance(point, centres[0], dimensions);
    for (int64_t c = 1; c < k; c++) {
        double distance = squared_distance(point, centres[c], dimensions);
        if (distance < best_distance) {
            best = c;
            best_distance = distance;
        }
    }
    return best;
}

static void move_centres(double **points, int64_t n, double **centres, int64_t k, int64_t dimensions) {
    double **sums = new_rows(k, dimensions);
    int64_t *members = calloc(k, sizeof *members);
    for (int64_t i = 0; i < n; i++) {
        int64_t c = nearest(points[i], centres, k, dimensions);
        members[c]++;
        for (int64_t d = 0; d < dimensions; d++) sums[c][d] += points[i][d];
    }
    for (int64_t c = 0; c < k; c++) {
        if (members[c] > 0)
            for (int64_t d = 0; d < dimensions; d++) centres[c][d] = sums[c][d] / members[c];
        free(sums[c]);
    }
    free(sums);
    free(members);
}

static double **random_points(int64_t count, int64_t dimensions, int64_t seed) {
    double **points = new_rows(count, dimensions);
    for (int64_t i = 0; i < count; i++)
        for (int64_t d = 0; d < dimensions; d++) {
            seed = next_random(seed);
            points[i][d] = seed / 2147483648.0;
        }
    return points;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    double **points = random_points(n, 10, 1), **centres = random_points(16, 10, 2), spread = 0;
    for (int64_t round = 0; round < 60; round++) move_centres(points, n, centres, 16, 10);
    for (int64_t i = 0; i < n; i++) spread += squared_distance(points[i], centres[nearest(points[i], centres, 16, 10)], 10);
    printf("%.6f\n", spread);
}
