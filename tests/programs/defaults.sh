#!/bin/bash
# With nothing configured, a program keeps the answers that it has with its C library.
# shellcheck source=tests/firmware/boards.sh
. "$SOURCE_DIR/tests/firmware/boards.sh"
program=$SOURCE_DIR/tests/programs/defaults.c

# at PRECISION COMMAND...
at() {
    "$BUILD_DIR/bin/fastm" run --extra -p "$1" -- "${@:2}"
}

on_the_host() {
    $CC "${TEST_FLAGS[@]}" -O2 -fno-builtin "$program" -lm -o defaults
    ./defaults
    at "$(default_precision)" ./defaults
    fails at 14 ./defaults
}
check "the host has glibc's answers at the default, and not at 14" on_the_host

mawk_counts_primes() {
    local script='BEGIN { for (n = 2; n < 10000; n++) { for (d = 2; d <= n ^ 0.5 && n % d; d++); count += d > n ^ 0.5 }
        print count }'
    for n in $PRECISIONS; do
        equal "$(at "$n" mawk "$script")" 1229
    done
}
check "mawk counts the primes by trial division, at every precision" mawk_counts_primes

on_a_board() {
    use_board "$1"
    target_cc -DFASTM_EXTRA -DFASTM_NO_EXPLICIT_NAMES -c "$SOURCE_DIR/shim/fastm.c"
    firmware app.elf -fno-builtin "$program" fastm.o -lm
    only_ours app.elf
    emulate app.elf
}
for board in m0 m4f; do
    check "the single file has those answers on $board" on_a_board $board
done
finish
