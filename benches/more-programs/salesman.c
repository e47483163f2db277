#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static int64_t search(int64_t **distances, bool *visited, int64_t n, int64_t city, int64_t count, int64_t travelled,
                      int64_t best) {
    if (count == n) {
        int64_t tour = travelled + distances[city][0];
        return tour < best ? tour : best;
    }
    for (int64_t next = 1; next < n; next++) {
        if (visited[next] || travelled + distances[city][next] >= best) continue;
        visited[next] = true;
        best = search(distances, visited, n, next, count + 1, travelled + distances[city][next], best);
        visited[next] = false;
    }
    return best;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t **distances = malloc(n * sizeof *distances), seed = 2;
    for (int64_t i = 0; i < n; i++) distances[i] = calloc(n, sizeof **distances);
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j < i; j++) {
            seed = next_random(seed);
            distances[i][j] = 10 + seed / 65536 % 90;
            distances[j][i] = distances[i][j];
        }
    bool *visited = calloc(n, sizeof *visited);
    visited[0] = true;
    printf("%" PRId64 "\n", search(distances, visited, n, 0, 1, 0, 100 * n));
}
