<?php
// The twin of examples/hello.koubp.
echo "Hello, world!\n";
