#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int64_t *neighbours, degree;
} Vertex;

static int64_t next_random(int64_t seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static bool is_free(const Vertex *vertex, const int64_t *colours, int64_t colour) {
    for (int64_t i = 0; i < vertex->degree; i++)
        if (colours[vertex->neighbours[i]] == colour) return false;
    return true;
}

static int64_t count_colourings(const Vertex *graph, int64_t n, int64_t *colours, int64_t vertex) {
    if (vertex == n) return 1;
    int64_t count = 0;
    for (int64_t colour = 1; colour <= 4; colour++) {
        if (is_free(&graph[vertex], colours, colour)) {
            colours[vertex] = colour;
            count += count_colourings(graph, n, colours, vertex + 1);
            colours[vertex] = 0;
        }
    }
    return count;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    Vertex *graph = calloc(n, sizeof *graph);
    int64_t *colours = calloc(n, sizeof *colours), seed = 5;
    for (int64_t a = 0; a < n; a++) graph[a].neighbours = malloc(n * sizeof(int64_t));
    for (int64_t a = 0; a < n; a++)
        for (int64_t b = 0; b < a; b++) {
            seed = next_random(seed);
            if (seed / 65536 % 100 < 20) {
                graph[a].neighbours[graph[a].degree++] = b;
                graph[b].neighbours[graph[b].degree++] = a;
            }
        }
    printf("%" PRId64 "\n", count_colourings(graph, n, colours, 0));
}
