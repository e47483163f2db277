#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static void move_tower(int64_t disks, int64_t from, int64_t to, int64_t spare, int64_t *arrivals) {
    if (disks == 0) return;
    move_tower(disks - 1, from, spare, to, arrivals);
    arrivals[to]++;
    move_tower(disks - 1, spare, to, from, arrivals);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *arrivals = calloc(3, sizeof *arrivals);
    move_tower(n, 0, 2, 1, arrivals);
    for (int64_t peg = 0; peg < 3; peg++) printf("%" PRId64 "\n", arrivals[peg]);
}
