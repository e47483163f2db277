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

static int64_t count_palindromes(const char *text) {
    int64_t size = strlen(text);
    int64_t **table = malloc(size * sizeof *table);
    for (int64_t i = 0; i < size; i++) table[i] = calloc(size, sizeof **table);
    for (int64_t start = size - 1; start >= 0; start--) {
        table[start][start] = 1;
        for (int64_t end = start + 1; end < size; end++) {
            int64_t count = table[start + 1][end] + table[start][end - 1];
            if (text[start] == text[end]) count++;
            else count = count - table[start + 1][end - 1] + 1000000007;
            table[start][end] = count % 1000000007;
        }
    }
    int64_t result = table[0][size - 1];
    for (int64_t i = 0; i < size; i++) free(table[i]);
    free(table);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t total = 0;
    for (int64_t trial = 1; trial <= n; trial++) {
        char *text = random_text(100, "abcd", trial);
        total = (total + count_palindromes(text)) % 1000000007;
        free(text);
    }
    printf("%" PRId64 "\n", total);
}
