#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t count_wins(bool *pegs, int64_t **jumps, int64_t count, int64_t left) {
    if (left == 1) return 1;
    int64_t wins = 0;
    for (int64_t i = 0; i < count; i++) {
        int64_t from = jumps[i][0], over = jumps[i][1], to = jumps[i][2];
        if (pegs[from] && pegs[over] && !pegs[to]) {
            pegs[from] = false;
            pegs[over] = false;
            pegs[to] = true;
            wins += count_wins(pegs, jumps, count, left - 1);
            pegs[from] = true;
            pegs[over] = true;
            pegs[to] = false;
        }
    }
    return wins;
}

static int64_t hole(int64_t row, int64_t column) { return row * (row + 1) / 2 + column; }

static int64_t *new_jump(int64_t from, int64_t over, int64_t to) {
    int64_t *jump = malloc(3 * sizeof *jump);
    jump[0] = from;
    jump[1] = over;
    jump[2] = to;
    return jump;
}

static void add_line(int64_t **jumps, int64_t *count, int64_t first, int64_t middle, int64_t last) {
    jumps[(*count)++] = new_jump(first, middle, last);
    jumps[(*count)++] = new_jump(last, middle, first);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t **jumps = malloc(36 * sizeof *jumps), count = 0;
    for (int64_t row = 0; row < 3; row++)
        for (int64_t column = 0; column <= row; column++) {
            add_line(jumps, &count, hole(row, column), hole(row + 1, column), hole(row + 2, column));
            add_line(jumps, &count, hole(row, column), hole(row + 1, column + 1), hole(row + 2, column + 2));
            add_line(jumps, &count, hole(row + 2, column), hole(row + 2, column + 1), hole(row + 2, column + 2));
        }
    bool *pegs = malloc(15 * sizeof *pegs);
    for (int64_t i = 0; i < 15; i++) pegs[i] = true;
    for (int64_t empty = 0; empty < n && empty < 15; empty++) {
        pegs[empty] = false;
        printf("%" PRId64 "\n", count_wins(pegs, jumps, count, 14));
        pegs[empty] = true;
    }
}
