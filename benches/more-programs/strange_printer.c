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

static int64_t fewest_runs(const char *text) {
    int64_t size = strlen(text);
    int64_t **runs = calloc(size, sizeof *runs);
    for (int64_t i = 0; i < size; i++) runs[i] = calloc(size, sizeof **runs);
    for (int64_t first = size - 1; first >= 0; first--) {
        runs[first][first] = 1;
        for (int64_t last = first + 1; last < size; last++) {
            int64_t best = runs[first][last - 1] + 1;
            for (int64_t split = first; split < last; split++)
                if (text[split] == text[last]) {
                    int64_t candidate = runs[first][split] + runs[split + 1][last - 1];
                    if (candidate < best) best = candidate;
                }
            runs[first][last] = best;
        }
    }
    int64_t result = runs[0][size - 1];
    for (int64_t i = 0; i < size; i++) free(runs[i]);
    free(runs);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    printf("%" PRId64 "\n", fewest_runs(random_text(n, "abcdef", 1)));
}
