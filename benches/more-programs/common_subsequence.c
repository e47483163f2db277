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

static int64_t longest_common(const char *a, const char *b) {
    int64_t rows = strlen(a), columns = strlen(b);
    int64_t **table = malloc((rows + 1) * sizeof *table);
    for (int64_t i = 0; i <= rows; i++) table[i] = calloc(columns + 1, sizeof **table);
    for (int64_t i = 1; i <= rows; i++) {
        for (int64_t j = 1; j <= columns; j++) {
            if (a[i - 1] == b[j - 1]) table[i][j] = table[i - 1][j - 1] + 1;
            else if (table[i - 1][j] >= table[i][j - 1]) table[i][j] = table[i - 1][j];
            else table[i][j] = table[i][j - 1];
        }
    }
    int64_t result = table[rows][columns];
    for (int64_t i = 0; i <= rows; i++) free(table[i]);
    free(table);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t total = 0;
    for (int64_t pair = 0; pair < n; pair++) {
        char *a = random_text(400, "abcdefgh", 2 * pair), *b = random_text(500, "abcdefgh", 2 * pair + 1);
        total += longest_common(a, b);
        free(a);
        free(b);
    }
    printf("%" PRId64 "\n", total);
}
