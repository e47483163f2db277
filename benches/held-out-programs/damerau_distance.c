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

static int64_t minimum(int64_t first, int64_t second) {
    if (first < second) return first;
    return second;
}

static int64_t distance(const char *first, const char *second) {
    int64_t rows = strlen(first);
    int64_t columns = strlen(second);
    int64_t **table = malloc((rows + 1) * sizeof *table);
    for (int64_t i = 0; i < rows + 1; i++) table[i] = calloc(columns + 1, sizeof **table);
    for (int64_t i = 0; i <= rows; i++) table[i][0] = i;
    for (int64_t j = 0; j <= columns; j++) table[0][j] = j;
    for (int64_t i = 1; i <= rows; i++)
        for (int64_t j = 1; j <= columns; j++) {
            int64_t cost = 1;
            if (first[i - 1] == second[j - 1]) cost = 0;
            int64_t best = minimum(minimum(table[i - 1][j], table[i][j - 1]) + 1, table[i - 1][j - 1] + cost);
            if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                best = minimum(best, table[i - 2][j - 2] + 1);
            table[i][j] = best;
        }
    int64_t result = table[rows][columns];
    for (int64_t i = 0; i < rows + 1; i++) free(table[i]);
    free(table);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t total = 0;
    for (int64_t pair = 0; pair < n; pair++) {
        char *first = random_text(300, "abcdef", 2 * pair + 1);
        char *second = random_text(320, "abcdef", 2 * pair + 2);
        total += distance(first, second);
        free(first);
        free(second);
    }
    printf("%" PRId64 "\n", total);
}
