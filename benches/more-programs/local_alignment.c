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

static int64_t maximum(int64_t a, int64_t b) { return a > b ? a : b; }

static int64_t score(char a, char b) { return a == b ? 2 : -3; }

static int64_t best_alignment(const char *first, const char *second) {
    int64_t rows = strlen(first), columns = strlen(second), best = 0;
    int64_t *row = calloc(columns + 1, sizeof *row);
    for (int64_t i = 0; i < rows; i++) {
        int64_t diagonal = 0;
        for (int64_t j = 0; j < columns; j++) {
            int64_t paired = diagonal + score(first[i], second[j]);
            int64_t skipped = maximum(row[j], row[j + 1]) - 2;
            diagonal = row[j + 1];
            row[j + 1] = maximum(0, maximum(paired, skipped));
            best = maximum(best, row[j + 1]);
        }
    }
    free(row);
    return best;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    printf("%" PRId64 "\n", best_alignment(random_text(n, "ACGT", 8), random_text(n, "ACGT", 9)));
}
