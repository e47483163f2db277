#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static int64_t **new_matrix(int64_t size) {
    int64_t **matrix = malloc(size * sizeof *matrix);
    for (int64_t row = 0; row < size; row++) matrix[row] = calloc(size, sizeof **matrix);
    return matrix;
}

static void free_matrix(int64_t **matrix, int64_t size) {
    for (int64_t row = 0; row < size; row++) free(matrix[row]);
    free(matrix);
}

static int64_t determinant(int64_t **matrix, int64_t size) {
    if (size == 1) return matrix[0][0];
    int64_t **minor = new_matrix(size - 1);
    int64_t total = 0, sign = 1;
    for (int64_t skipped = 0; skipped < size; skipped++) {
        for (int64_t row = 1; row < size; row++) {
            int64_t target = 0;
            for (int64_t column = 0; column < size; column++) {
                if (column == skipped) continue;
                minor[row - 1][target++] = matrix[row][column];
            }
        }
        total += sign * matrix[0][skipped] * determinant(minor, size - 1);
        sign = -sign;
    }
    free_matrix(minor, size - 1);
    return total;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t size = 9, seed = 1, sum = 0;
    int64_t **matrix = new_matrix(size);
    for (int64_t round = 0; round < n; round++) {
        for (int64_t row = 0; row < size; row++)
            for (int64_t column = 0; column < size; column++) {
                seed = next_random(seed);
                matrix[row][column] = seed / 65536 % 19 - 9;
            }
        sum += determinant(matrix, size);
    }
    printf("%" PRId64 "\n", sum);
}
