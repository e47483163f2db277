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

static int64_t fewest_cuts(const char *text) {
    int64_t size = strlen(text);
    bool **is_palindrome = malloc(size * sizeof *is_palindrome);
    for (int64_t i = 0; i < size; i++) is_palindrome[i] = calloc(size, sizeof **is_palindrome);
    int64_t *cuts = calloc(size, sizeof *cuts);
    for (int64_t last = 0; last < size; last++) {
        cuts[last] = last;
        for (int64_t first = 0; first <= last; first++) {
            if (text[first] == text[last] && (last - first < 2 || is_palindrome[last - 1][first + 1])) {
                is_palindrome[last][first] = true;
                if (first == 0) cuts[last] = 0;
                else if (cuts[first - 1] + 1 < cuts[last]) cuts[last] = cuts[first - 1] + 1;
            }
        }
    }
    int64_t result = cuts[size - 1];
    for (int64_t i = 0; i < size; i++) free(is_palindrome[i]);
    free(is_palindrome);
    free(cuts);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t total = 0;
    for (int64_t round = 0; round < n; round++) {
        char *text = random_text(2000, "abc", round);
        total += fewest_cuts(text);
        free(text);
    }
    printf("%" PRId64 "\n", total);
}
