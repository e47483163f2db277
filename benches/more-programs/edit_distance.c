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

static int64_t minimum(int64_t a, int64_t b) { return a < b ? a : b; }

static int64_t distance(const char *a, const char *b) {
    int64_t rows = strlen(a), columns = strlen(b);
    int64_t *previous = calloc(columns + 1, sizeof *previous), *current = calloc(columns + 1, sizeof *current);
    for (int64_t j = 0; j <= columns; j++) previous[j] = j;
    for (int64_t i = 1; i <= rows; i++) {
        current[0] = i;
        for (int64_t j = 1; j <= columns; j++) {
            int64_t cost = a[i - 1] == b[j - 1] ? 0 : 1;
            current[j] = minimum(minimum(previous[j] + 1, current[j - 1] + 1), previous[j - 1] + cost);
        }
        int64_t *swapped = previous;
        previous = current;
        current = swapped;
    }
    int64_t result = previous[columns];
    free(previous);
    free(current);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    printf("%" PRId64 "\n", distance(random_text(n, "ACGT", 1), random_text(n, "ACGT", 2)));
}
