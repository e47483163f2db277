#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t arrange(int64_t *slots, int64_t size, int64_t number, int64_t extra) {
    if (number == 0) return 1;
    int64_t count = 0;
    for (int64_t first = 0; first + number + extra < size; first++) {
        int64_t second = first + number + extra;
        if (slots[first] == 0 && slots[second] == 0) {
            slots[first] = slots[second] = number;
            count += arrange(slots, size, number - 1, extra);
            slots[first] = slots[second] = 0;
        }
    }
    return count;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    for (int64_t size = 1; size <= n; size++) {
        int64_t *slots = calloc(2 * size, sizeof *slots);
        int64_t langford = arrange(slots, 2 * size, size, 1), skolem = arrange(slots, 2 * size, size, 0);
        printf("%" PRId64 " %" PRId64 " %" PRId64 "\n", size, langford, skolem);
        free(slots);
    }
}
