#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t count_arrangements(bool *used, int64_t size, int64_t position) {
    if (position > size) return 1;
    int64_t count = 0;
    for (int64_t number = 1; number <= size; number++)
        if (!used[number] && (number % position == 0 || position % number == 0)) {
            used[number] = true;
            count += count_arrangements(used, size, position + 1);
            used[number] = false;
        }
    return count;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    for (int64_t size = 1; size <= n; size++) {
        bool *used = calloc(size + 1, sizeof *used);
        int64_t count = count_arrangements(used, size, 1);
        printf("%" PRId64 " %" PRId64 "\n", size, count);
        free(used);
    }
}
