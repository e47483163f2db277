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

static int64_t **new_table(int64_t size) {
    int64_t **table = malloc(size * sizeof *table);
    for (int64_t i = 0; i < size; i++) table[i] = calloc(size, sizeof **table);
    return table;
}

static void free_table(int64_t **table, int64_t size) {
    for (int64_t i = 0; i < size; i++) free(table[i]);
    free(table);
}

static int64_t count_ways(const char *operands, const char *operators) {
    int64_t size = strlen(operands);
    int64_t **true_ways = new_table(size), **false_ways = new_table(size);
    for (int64_t i = 0; i < size; i++) {
        if (operands[i] == 'T') true_ways[i][i] = 1;
        else false_ways[i][i] = 1;
    }
    for (int64_t span = 1; span < size; span++)
        for (int64_t start = 0; start + span < size; start++) {
            int64_t end = start + span, trues = 0, falses = 0;
            for (int64_t split = start; split < end; split++) {
                int64_t left_true = true_ways[start][split], left_false = false_ways[start][split];
                int64_t right_true = true_ways[split + 1][end], right_false = false_ways[split + 1][end];
                int64_t both = left_true * right_true;
                int64_t one = left_true * right_false + left_false * right_true;
                int64_t neither = left_false * right_false;
                if (operators[split] == '&') {
                    trues += both;
                    falses += one + neither;
                } else if (operators[split] == '|') {
                    trues += both + one;
                    falses += neither;
                } else {
                    trues += one;
                    falses += both + neither;
                }
            }
            true_ways[start][end] = trues % 1000003;
            false_ways[start][end] = falses % 1000003;
        }
    int64_t result = true_ways[0][size - 1];
    free_table(true_ways, size);
    free_table(false_ways, size);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    printf("%" PRId64 "\n", count_ways(random_text(n, "TF", 1), random_text(n - 1, "&|^", 2)));
}
