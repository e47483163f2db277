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

static char *longest_common_substring(const char *first, const char *second) {
    int64_t rows = strlen(first), columns = strlen(second), longest = 0, end = 0;
    int64_t *previous = calloc(columns + 1, sizeof *previous), *current = calloc(columns + 1, sizeof *current);
    for (int64_t i = 1; i <= rows; i++) {
        for (int64_t j = 1; j <= columns; j++) {
            if (first[i - 1] == second[j - 1]) {
                current[j] = previous[j - 1] + 1;
                if (current[j] > longest) {
                    longest = current[j];
                    end = i;
                }
            } else current[j] = 0;
        }
        int64_t *swapped = previous;
        previous = current;
        current = swapped;
    }
    free(previous);
    free(current);
    return strndup(first + end - longest, longest);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    puts(longest_common_substring(random_text(n, "ACGT", 3), random_text(n, "ACGT", 4)));
}
