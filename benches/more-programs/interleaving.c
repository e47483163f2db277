#include <inttypes.h>
#include <stdbool.h>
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

static char *shuffle(const char *first, const char *second, int64_t seed) {
    int64_t first_size = strlen(first), second_size = strlen(second), i = 0, j = 0;
    char *text = calloc(first_size + second_size + 1, 1);
    while (i < first_size || j < second_size) {
        seed = (seed * 1103515245 + 12345) % 2147483648;
        if (j == second_size || (i < first_size && seed / 65536 % 2 == 0)) {
            text[i + j] = first[i];
            i++;
        } else {
            text[i + j] = second[j];
            j++;
        }
    }
    return text;
}

static bool is_interleaving(const char *first, const char *second, const char *text) {
    int64_t rows = strlen(first), columns = strlen(second);
    bool **reached = malloc((rows + 1) * sizeof *reached);
    for (int64_t i = 0; i <= rows; i++) reached[i] = calloc(columns + 1, sizeof **reached);
    reached[0][0] = true;
    for (int64_t i = 0; i <= rows; i++)
        for (int64_t j = 0; j <= columns; j++) {
            if (i > 0 && reached[i - 1][j] && first[i - 1] == text[i + j - 1]) reached[i][j] = true;
            if (j > 0 && reached[i][j - 1] && second[j - 1] == text[i + j - 1]) reached[i][j] = true;
        }
    bool result = reached[rows][columns];
    for (int64_t i = 0; i <= rows; i++) free(reached[i]);
    free(reached);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 0;
    for (int64_t round = 0; round < n; round++) {
        char *first = random_text(200, "aab", 3 * round), *second = random_text(200, "aab", 3 * round + 1);
        char *other = random_text(200, "aab", 3 * round + 1 + round % 2), *text = shuffle(first, second, round);
        if (is_interleaving(first, other, text)) count++;
        free(first);
        free(second);
        free(other);
        free(text);
    }
    printf("%" PRId64 "\n", count);
}
