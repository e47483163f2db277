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

static bool is_pair(char opening, char closing) {
    return (opening == '(' && closing == ')') || (opening == '[' && closing == ']');
}

static int64_t longest_balanced(const char *text, int64_t size) {
    int64_t *ending_at = calloc(size, sizeof *ending_at), longest = 0;
    for (int64_t i = 1; i < size; i++) {
        int64_t start = i - ending_at[i - 1] - 1;
        if (start >= 0 && is_pair(text[start], text[i])) {
            ending_at[i] = ending_at[i - 1] + 2;
            if (start > 0) ending_at[i] += ending_at[start - 1];
            if (ending_at[i] > longest) longest = ending_at[i];
        }
    }
    free(ending_at);
    return longest;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t window = 5000, total = 0;
    char *text = random_text(n + window, "()[]", 1);
    for (int64_t start = 0; start < n; start++) total += longest_balanced(text + start, window);
    printf("%" PRId64 "\n", total);
}
