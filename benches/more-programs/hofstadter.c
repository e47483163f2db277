#include <inttypes.h>
#include <stdio.h>

static int64_t male(int64_t n);

static int64_t female(int64_t n) {
    if (n == 0) return 1;
    return n - male(female(n - 1));
}

static int64_t male(int64_t n) {
    if (n == 0) return 0;
    return n - female(male(n - 1));
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    for (int64_t i = 0; i <= n; i++) {
        int64_t first = female(i), second = male(i);
        if (first != second) printf("%" PRId64 " %" PRId64 " %" PRId64 "\n", i, first, second);
    }
}
