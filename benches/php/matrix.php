<?php
// The twin of programs/matrix.koubp, in a function because the JIT does better on locals.
function trace_of_product(int $n): float {
    $a = $b = $c = array_fill(0, $n, array_fill(0, $n, 0.0));
    for ($i = 0; $i < $n; $i++) {
        for ($j = 0; $j < $n; $j++) {
            $a[$i][$j] = (float) (($i + $j) % 7);
            $b[$i][$j] = (float) (($i * $j) % 5);
        }
    }
    for ($i = 0; $i < $n; $i++)
        for ($k = 0; $k < $n; $k++)
            for ($j = 0; $j < $n; $j++) $c[$i][$j] += $a[$i][$k] * $b[$k][$j];
    $trace = 0.0;
    for ($i = 0; $i < $n; $i++) $trace += $c[$i][$i];
    return $trace;
}

printf("%.1f\n", trace_of_product((int) fgets(STDIN)));
