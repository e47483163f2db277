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

static bool matches(const char *pattern, const char *text) {
    int64_t rows = strlen(pattern), columns = strlen(text);
    bool **table = malloc((rows + 1) * sizeof *table);
    for (int64_t i = 0; i <= rows; i++) table[i] = calloc(columns + 1, sizeof **table);
    table[0][0] = true;
    for (int64_t i = 1; i <= rows; i++) {
        char symbol = pattern[i - 1];
        table[i][0] = symbol == '*' && table[i - 1][0];
        for (int64_t j = 1; j <= columns; j++) {
            if (symbol == '*') table[i][j] = table[i - 1][j] || table[i][j - 1];
            else if (symbol == '?' || symbol == text[j - 1]) table[i][j] = table[i - 1][j - 1];
        }
    }
    bool result = table[rows][columns];
    for (int64_t i = 0; i <= rows; i++) free(table[i]);
    free(table);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    char *text = random_text(300, "ab", 1);
    int64_t count = 0;
    for (int64_t i = 0; i < n; i++) {
        char *pattern = random_text(30, "ab*?", i);
        if (matches(pattern, text)) count++;
        free(pattern);
    }
    printf("%" PRId64 "\n", count);
}
