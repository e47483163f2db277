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

static int64_t longest_palindrome(const char *text) {
    int64_t size = strlen(text);
    int64_t **longest = malloc(size * sizeof *longest);
    for (int64_t i = 0; i < size; i++) longest[i] = calloc(size, sizeof **longest);
    for (int64_t start = size - 1; start >= 0; start--) {
        longest[start][start] = 1;
        for (int64_t end = start + 1; end < size; end++) {
            if (text[start] == text[end]) longest[start][end] = longest[start + 1][end - 1] + 2;
            else longest[start][end] = maximum(longest[start + 1][end], longest[start][end - 1]);
        }
    }
    int64_t result = longest[0][size - 1];
    for (int64_t i = 0; i < size; i++) free(longest[i]);
    free(longest);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t total = 0;
    for (int64_t seed = 1; seed <= n; seed++) {
        char *text = random_text(100, "abcdef", seed);
        total += longest_palindrome(text);
        free(text);
    }
    printf("%" PRId64 "\n", total);
}
