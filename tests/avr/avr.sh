#!/usr/bin/env bash
# AVR, where int has 16 bits and double 32: the contract in simavr, no RAM, and the speed goals.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
# shellcheck source=tests/avr/simavr.sh
. "$SOURCE_DIR/tests/avr/simavr.sh"
library=$SOURCE_DIR/shim/fastm.c

# conforms PRECISION FLAG...: on the Uno's core, with room for the cases.
conforms() {
    local compiler=(avr-gcc -mmcu=atmega1284p -std=gnu11 -Wall -Wextra -Werror -fno-builtin "${@:2}") names
    "${compiler[@]}" "-DFASTM_PRECISION=$1" -DFASTM_EXTRA -c "$library" -o library.o
    # A few functions at a time, since a pointer reaches only 64 KB of flash. The cases of sincospi
    # come with those of sinpi and cospi.
    for names in $(function_names | grep -vx sincospi | sed 's/$/f/' | xargs -n 4 | tr ' ' ,); do
        "$BUILD_DIR/bin/fastm-conform" --precision "$1" --function "$names" --count 40 --emit-cases |
            sed 's/_words\[\] =/_words[] PROGMEM =/' >cases.h
        "${compiler[@]}" -Wl,--gc-sections "-DCASES=\"$PWD/cases.h\"" "-I$SOURCE_DIR/libfastm/include" \
            "$SOURCE_DIR/tests/avr/conformance.c" library.o -o conformance
        simulate atmega1284p conformance | tee /dev/stderr | grep -E '^[0-9]{3,} cases, 0 failures$'
    done
}

# ram CHIP SOURCE FLAG...: in bytes, once linked, since that is when constants move there.
ram() {
    local names
    mapfile -t names < <(function_names | sed 's/^/-ufastm_/')
    avr-gcc -nostartfiles "-mmcu=$1" "${@:2}" -Wl,--gc-sections "${names[@]}" -o linked
    avr-size linked | awk 'NR == 2 { print $2 + $3 }'
}

# takes_no_ram CHIP FLAG...
takes_no_ram() {
    echo 'const char fastm_sin[4] = "abc";' >table.c
    equal "$(ram "$1" table.c)" 4
    equal "$(ram "$1" "$library" "${@:2}")" 0
}

# is_faster PRECISION FACTOR: than avr-libc's sin.
is_faster() {
    bash "$SOURCE_DIR/bench/avr/cycles.sh" --functions sin "$1" |
        awk -v factor="$2" '{ print } $1 == "sin" { ok = $3 > 0 && $3 * factor <= $2 } END { exit !ok }'
}

check 'precision 3, as Arduino compiles it' conforms 3 -Os -flto
check 'precision 20, without the multiplier' conforms 20 -Os -U__AVR_HAVE_MUL__
check 'no function takes RAM' takes_no_ram atmega1284p -Os -DFASTM_PRECISION=20 -ufastm_sin_array
if is_wide; then
    check 'precision 5' conforms 5 -O2
    check 'precision 14, in a debug build' conforms 14 -O0
    check 'precision 23' conforms 23 -Os
    check 'no RAM in a debug build' takes_no_ram atmega1284p -O0
    check 'nor on an ATtiny' takes_no_ram attiny167 -Os -DFASTM_PRECISION=3 -DFASTM_ONLY_TRIG
fi
check 'at precision 5, sin is 1.5 times as fast as that of avr-libc' is_faster 5 1.5
check 'at precision 3, it is 2.5 times as fast' is_faster 3 2.5
finish
