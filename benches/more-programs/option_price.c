#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static double maximum(double a, double b) { return a > b ? a : b; }

static double put_price(double spot, double strike, double rate, double volatility, int64_t steps) {
    double up = 1.0 + volatility * sqrt(1.0 / steps);
    double down = 1.0 / up;
    double growth = 1.0 + rate / steps;
    double chance = (growth - down) / (up - down);
    double *prices = calloc(steps + 1, sizeof *prices), *values = calloc(steps + 1, sizeof *values);
    double price = spot;
    for (int64_t i = 0; i < steps; i++) price *= down;
    for (int64_t i = 0; i <= steps; i++) {
        prices[i] = price;
        values[i] = maximum(strike - price, 0.0);
        price = price * up * up;
    }
    for (int64_t step = steps - 1; step >= 0; step--)
        for (int64_t i = 0; i <= step; i++) {
            prices[i] *= up;
            double held = (chance * values[i + 1] + (1.0 - chance) * values[i]) / growth;
            values[i] = maximum(held, strike - prices[i]);
        }
    double result = values[0];
    free(prices);
    free(values);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    double total = 0.0;
    for (int64_t i = 0; i < n; i++) total += put_price(100.0, 80.0 + 40.0 * i / n, 0.05, 0.2, 800);
    printf("%.9f\n", total / n);
}
