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

static int64_t maximum(int64_t first, int64_t second) {
    if (first > second) return first;
    return second;
}

static int64_t align(const char *first, const char *second, int64_t opening, int64_t extension) {
    int64_t rows = strlen(first);
    int64_t columns = strlen(second);
    int64_t *best = calloc(columns + 1, sizeof *best);
    int64_t *vertical = malloc((columns + 1) * sizeof *vertical);
    for (int64_t i = 0; i < columns + 1; i++) vertical[i] = -1000000000;
    for (int64_t j = 1; j <= columns; j++) best[j] = -opening - j * extension;
    for (int64_t i = 1; i <= rows; i++) {
        int64_t diagonal = best[0];
        int64_t horizontal = -1000000000;
        best[0] = -opening - i * extension;
        for (int64_t j = 1; j <= columns; j++) {
            vertical[j] = maximum(vertical[j], best[j] - opening) - extension;
            horizontal = maximum(horizontal, best[j - 1] - opening) - extension;
            int64_t score = -3;
            if (first[i - 1] == second[j - 1]) score = 4;
            int64_t paired = diagonal + score;
            diagonal = best[j];
            best[j] = maximum(paired, maximum(vertical[j], horizontal));
        }
    }
    int64_t result = best[columns];
    free(best);
    free(vertical);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t score = align(random_text(n, "ACGT", 21), random_text(n, "ACGT", 22), 5, 1);
    printf("%" PRId64 "\n", score);
}
