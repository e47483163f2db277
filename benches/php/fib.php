<?php
// The twin of programs/fib.koubp.
function fib(int $n): int {
    if ($n < 2) return $n;
    return fib($n - 1) + fib($n - 2);
}

echo fib((int) fgets(STDIN)), "\n";
