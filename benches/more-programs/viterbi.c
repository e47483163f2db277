#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char *random_text(int64_t size, const char *letters, int64_t seed) {
    char *text = calloc(size + 1, 1);
    int64_t choices = strlen(letters);
    for (int64_t i = 0; i < size; i++) {
        seed = (seed * 1103515245 + 12345) % 2147483648;
        text[i] = letters[seed / 65536 % choices];
    }
    return text;
}

static int64_t **random_costs(int64_t rows, int64_t columns, int64_t seed) {
    int64_t **costs = malloc(rows * sizeof *costs);
    for (int64_t row = 0; row < rows; row++) {
        costs[row] = malloc(columns * sizeof **costs);
        for (int64_t column = 0; column < columns; column++) {
            seed = (seed * 1103515245 + 12345) % 2147483648;
            costs[row][column] = 1 + seed / 65536 % 100;
        }
    }
    return costs;
}

static int64_t cheapest_path(const char *text, int64_t states, int64_t **transitions, int64_t **emissions) {
    int64_t size = strlen(text);
    int64_t *previous = calloc(states, sizeof *previous), *current = calloc(states, sizeof *current);
    for (int64_t i = 0; i < size; i++) {
        int64_t letter = text[i] - 'a';
        for (int64_t state = 0; state < states; state++) {
            int64_t best = previous[0] + transitions[0][state];
            for (int64_t from = 1; from < states; from++) {
                int64_t cost = previous[from] + transitions[from][state];
                if (cost < best) best = cost;
            }
            current[state] = best + emissions[state][letter];
        }
        int64_t *swapped = previous;
        previous = current;
        current = swapped;
    }
    int64_t cheapest = previous[0];
    for (int64_t state = 1; state < states; state++)
        if (previous[state] < cheapest) cheapest = previous[state];
    free(previous);
    free(current);
    return cheapest;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    char *text = random_text(n, "abcdefgh", 1);
    printf("%" PRId64 "\n", cheapest_path(text, 20, random_costs(20, 20, 2), random_costs(20, 8, 3)));
}
