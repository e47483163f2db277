#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t count_cycles(bool **joined, bool *visited, int64_t size, int64_t vertex, int64_t depth) {
    if (depth == size) {
        if (joined[vertex][0]) return 1;
        return 0;
    }
    int64_t count = 0;
    for (int64_t next = 1; next < size; next++)
        if (joined[vertex][next] && !visited[next]) {
            visited[next] = true;
            count += count_cycles(joined, visited, size, next, depth + 1);
            visited[next] = false;
        }
    return count;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t size = 13;
    bool **joined = malloc(size * sizeof *joined);
    for (int64_t i = 0; i < size; i++) joined[i] = calloc(size, sizeof **joined);
    bool *visited = calloc(size, sizeof *visited);
    visited[0] = true;
    int64_t seed = 23;
    int64_t total = 0;
    for (int64_t graph = 0; graph < n; graph++) {
        for (int64_t i = 0; i < size; i++)
            for (int64_t j = 0; j < i; j++) {
                seed = (seed * 1103515245 + 12345) % 2147483648;
                joined[i][j] = seed / 65536 % 100 < 50;
                joined[j][i] = joined[i][j];
            }
        total += count_cycles(joined, visited, size, 0, 1) / 2;
    }
    printf("%" PRId64 "\n", total);
}
