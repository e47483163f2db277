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

static bool matches(const char *text, const char *pattern) {
    int64_t rows = strlen(text);
    int64_t columns = strlen(pattern);
    bool **table = malloc((rows + 1) * sizeof *table);
    for (int64_t i = 0; i < rows + 1; i++) table[i] = calloc(columns + 1, sizeof **table);
    table[rows][columns] = true;
    for (int64_t i = rows; i >= 0; i--)
        for (int64_t j = columns - 1; j >= 0; j--) {
            bool same = i < rows && (pattern[j] == text[i] || pattern[j] == '.');
            if (j + 1 < columns && pattern[j + 1] == '*') table[i][j] = table[i][j + 2] || (same && table[i + 1][j]);
            else table[i][j] = same && table[i + 1][j + 1];
        }
    bool result = table[0][0];
    for (int64_t i = 0; i < rows + 1; i++) free(table[i]);
    free(table);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t count = 0;
    for (int64_t trial = 1; trial <= n; trial++) {
        char *text = random_text(300, "abc", trial);
        if (matches(text, "a*b.*abc*ab.*cc.a*bca.*ba*cab.c.*aabb*c.*c.b*a.*bc*")) count++;
        free(text);
    }
    printf("%" PRId64 "\n", count);
}
