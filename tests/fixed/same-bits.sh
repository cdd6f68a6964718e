#!/usr/bin/env bash
# Every target gives the bits of digests.txt. Users store them, so that file must never change.
# shellcheck source=tests/targets/targets.sh
. "$SOURCE_DIR/tests/targets/targets.sh"
# shellcheck source=tests/avr/simavr.sh
. "$SOURCE_DIR/tests/avr/simavr.sh"
library=$SOURCE_DIR/libfastm/fixed.c
program=$SOURCE_DIR/tests/fixed/digest.c

is_the_digest() {
    diff "$SOURCE_DIR/tests/fixed/digests.txt" -
}

# on_host COMPILER ARGUMENT...
on_host() {
    "$1" "${TEST_FLAGS[@]}" "$program" "${@:2}" -o digest
    ./digest | is_the_digest
}

on_target() {
    use_target "$1"
    link_program digest "$program" "$library"
    emulate ./digest | is_the_digest
}

on_avr() {
    avr-gcc -mmcu=atmega328p "$@" "${TEST_FLAGS[@]}" "$program" "$library" -o digest
    simulate atmega328p digest | is_the_digest
}

# avr_ram SOURCE FLAG...: in bytes, once linked, since that is when constants move there.
avr_ram() {
    avr-gcc -nostartfiles "$@" -o linked
    avr-size linked | awk 'NR == 2 { print $2 + $3 }'
}

avr_takes_no_ram() {
    echo 'const char table[4] = "abc";' >table.c
    equal "$(avr_ram table.c -mmcu=atmega328p)" 4
    for chip in atmega328p attiny167; do
        for level in -O0 -Os -O2; do
            equal "$(avr_ram "$library" -mmcu=$chip -std=c11 $level)" 0
        done
    done
}

check 'libfastm-core' on_host cc_with_build_flags "$BUILD_DIR/lib/libfastm-core.a"
check 'the single file' on_host gcc -O1 -DFASTM_PRECISION=3 -DFASTM_ONLY_TRIG -DFASTM_FORCE_integer \
    "$SOURCE_DIR/shim/fastm.c"
check "Cortex-M0's code, against its header and under the sanitizer" on_host clang -O2 \
    -include fastm/fixed.h -fsanitize=undefined -fsanitize-trap=undefined -DFASTM_FORCE_narrow "$library"
for target in $(table_rows "$TARGETS/table.txt" | cut -d '|' -f 1); do
    check "$target" on_target "$target"
done
check 'AVR' on_avr -Os
check 'AVR takes no RAM' avr_takes_no_ram
finish
