#!/usr/bin/env bash
# The extra functions' exact results, in firmware's arithmetic and on a host that has only an x87.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

# is_exact KIND FLAG PRECISION
is_exact() {
    gcc -O1 -fno-builtin -DFASTM_ONLY_EXTRA "$2" "-DFASTM_PRECISION=$3" -c "$SOURCE_DIR/shim/shim.c"
    gcc -fno-builtin "$SOURCE_DIR/tests/integer/exact_results.c" shim.o -lm -o exact
    ./exact "$1"
}

precisions='3 7 20'
! is_wide || precisions='3 5 7 12 14 20'
for precision in $precisions; do
    check "Cortex-M0's arithmetic at precision $precision" is_exact firmware -DFASTM_FORCE_narrow "$precision"
    if [ "$(uname -m)" = x86_64 ]; then
        check "a host's at precision $precision" is_exact host -mfpmath=387 "$precision"
    else
        skip "a host's at precision $precision" 'this CPU has no x87'
    fi
done
finish
