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

static int64_t count_splits(const char *text, const char **words, int64_t word_count) {
    int64_t size = strlen(text), *ways = calloc(size + 1, sizeof *ways);
    ways[0] = 1;
    for (int64_t end = 1; end <= size; end++) {
        for (int64_t w = 0; w < word_count; w++) {
            int64_t word_size = strlen(words[w]), start = end - word_size;
            if (start >= 0 && strncmp(text + start, words[w], word_size) == 0)
                ways[end] = (ways[end] + ways[start]) % 1000000007;
        }
    }
    int64_t result = ways[size];
    free(ways);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    const char *words[] = {"a", "n", "t", "an", "at", "ant", "tan", "tat", "nana", "tant", "natant", "attan"};
    printf("%" PRId64 "\n", count_splits(random_text(n, "ant", 5), words, sizeof words / sizeof *words));
}
