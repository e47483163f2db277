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

static bool is_pair(char left, char right) {
    return (left == '(' && right == ')') || (left == '[' && right == ']') || (left == '<' && right == '>');
}

static int64_t fewest_insertions(const char *text) {
    int64_t size = strlen(text);
    int64_t **table = malloc((size + 1) * sizeof *table);
    for (int64_t i = 0; i < size + 1; i++) table[i] = calloc(size + 1, sizeof **table);
    for (int64_t width = 1; width <= size; width++)
        for (int64_t start = 0; start + width <= size; start++) {
            int64_t end = start + width;
            int64_t best = width;
            if (is_pair(text[start], text[end - 1])) best = table[start + 1][end - 1];
            for (int64_t split = start + 1; split < end; split++) {
                int64_t cost = table[start][split] + table[split][end];
                if (cost < best) best = cost;
            }
            table[start][end] = best;
        }
    int64_t result = table[0][size];
    for (int64_t i = 0; i < size + 1; i++) free(table[i]);
    free(table);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t total = 0;
    for (int64_t trial = 1; trial <= n; trial++) {
        char *text = random_text(200, "()[]<>", trial);
        total += fewest_insertions(text);
        free(text);
    }
    printf("%" PRId64 "\n", total);
}
