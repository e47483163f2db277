<?php
// The twin of programs/mandelbrot.koubp, in a function because the JIT does better on locals.
function total_steps(int $n): int {
    $total = 0;
    for ($row = 0; $row < $n; $row++) {
        for ($column = 0; $column < $n; $column++) {
            $cx = 2.0 * $column / $n - 1.5;
            $cy = 2.0 * $row / $n - 1.0;
            $x = $y = 0.0;
            for ($i = 0; $i < 100 && $x * $x + $y * $y <= 4.0; $i++) {
                $next = $x * $x - $y * $y + $cx;
                $y = 2.0 * $x * $y + $cy;
                $x = $next;
                $total++;
            }
        }
    }
    return $total;
}

echo total_steps((int) fgets(STDIN)), "\n";
