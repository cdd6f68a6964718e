#!/usr/bin/env bash
# The unit circle at the precisions where the contract, and so fastm-conform, does not ask for it.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
core=$SOURCE_DIR/libfastm/core.c

# stays_inside PRIMITIVES PRECISION
stays_inside() {
    gcc -O1 -DFASTM_ONLY_TRIG "-DFASTM_FORCE_$1" "-DFASTM_PRECISION=$2" "$SOURCE_DIR/tests/integer/circle.c" "$core" -o circle
    ./circle
}

check 'precision 3 stays inside the unit circle' stays_inside narrow 3
check 'precision 5 stays inside the unit circle' stays_inside narrow 5
finish
