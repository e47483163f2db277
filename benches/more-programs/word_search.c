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

static int64_t count_paths(char **grid, int64_t size, bool **used, const char *word, int64_t index, int64_t row,
                           int64_t column) {
    if (row < 0 || row >= size || column < 0 || column >= size) return 0;
    if (used[row][column] || grid[row][column] != word[index]) return 0;
    if (word[index + 1] == '\0') return 1;
    used[row][column] = true;
    int64_t count = count_paths(grid, size, used, word, index + 1, row - 1, column)
        + count_paths(grid, size, used, word, index + 1, row + 1, column)
        + count_paths(grid, size, used, word, index + 1, row, column - 1)
        + count_paths(grid, size, used, word, index + 1, row, column + 1);
    used[row][column] = false;
    return count;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t size = 40, total = 0;
    char **grid = malloc(size * sizeof *grid);
    bool **used = malloc(size * sizeof *used);
    for (int64_t row = 0; row < size; row++) {
        grid[row] = random_text(size, "abc", row);
        used[row] = calloc(size, sizeof **used);
    }
    for (int64_t i = 0; i < n; i++) {
        char *word = random_text(10, "abc", 1000 + i);
        for (int64_t row = 0; row < size; row++)
            for (int64_t column = 0; column < size; column++)
                total += count_paths(grid, size, used, word, 0, row, column);
        free(word);
    }
    printf("%" PRId64 "\n", total);
}
