<?php
// Runs after each benchmark and fails it unless the JIT was on, since PHP falls back to interpreting in silence.
$status = function_exists('opcache_get_status') ? opcache_get_status(false) : false;
if (!($status['jit']['on'] ?? false) || !opcache_is_script_cached(get_included_files()[0])) {
    fwrite(STDERR, "PHP's JIT is off for this script.\n");
    exit(1);
}
