<?php
// The twin of programs/text.koubp, in a function because the JIT does better on locals.
function count_characters(int $n): string {
    $text = "";
    for ($i = 0; $i < $n; $i++) $text .= ($i * 7) . " ";
    $sevens = $words = 0;
    for ($i = 0; $i < strlen($text); $i++) {
        $character = $text[$i];
        if ($character === "7") $sevens++;
        elseif ($character === " ") $words++;
    }
    return "$sevens $words";
}

echo count_characters((int) fgets(STDIN)), "\n";
