#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t count_walks(bool **visited, int64_t row, int64_t column, int64_t steps) {
    if (visited[row][column]) return 0;
    if (steps == 0) return 1;
    visited[row][column] = true;
    int64_t walks = count_walks(visited, row - 1, column, steps - 1);
    walks += count_walks(visited, row + 1, column, steps - 1);
    walks += count_walks(visited, row, column - 1, steps - 1);
    walks += count_walks(visited, row, column + 1, steps - 1);
    visited[row][column] = false;
    return walks;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    bool **visited = malloc((2 * n + 1) * sizeof *visited);
    for (int64_t row = 0; row < 2 * n + 1; row++) visited[row] = calloc(2 * n + 1, sizeof **visited);
    for (int64_t steps = 1; steps <= n; steps++)
        printf("%" PRId64 " %" PRId64 "\n", steps, count_walks(visited, n, n, steps));
}
