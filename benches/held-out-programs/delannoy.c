#include <inttypes.h>
#include <stdio.h>

static int64_t delannoy(int64_t width, int64_t height) {
    if (width == 0 || height == 0) return 1;
    return delannoy(width - 1, height) + delannoy(width, height - 1) + delannoy(width - 1, height - 1);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    for (int64_t height = 1; height <= n; height++) {
        int64_t paths = delannoy(11, height);
        printf("%" PRId64 " %" PRId64 "\n", height, paths);
    }
}
