#!/usr/bin/env bash
# The ESP8266's core has only the low half of a product, so it must get the narrow arithmetic.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

# Linux's system call 118 is exit.
echo '.global start; .align 4; start: call0 main; mov a6, a2; movi a2, 118; syscall' >start.s

# conforms BUILT_PRECISION CHECKED_PRECISION: linking without libgcc shows that no helper is called.
conforms() {
    "$BUILD_DIR/bin/fastm-conform" --precision "$2" --firmware --function float,double --count 20 \
        --emit-cases >cases.h
    ccache xtensa-lx106-elf-gcc -O2 -ffreestanding -DFASTM_ONLY_TRIG "-DFASTM_PRECISION=$1" \
        -c "$SOURCE_DIR/libfastm/core.c" -o core.o
    xtensa-lx106-elf-gcc -O1 -ffreestanding -nostdlib -e start -I. \
        "$SOURCE_DIR/tests/integer/xtensa.c" start.s core.o -o program
    qemu-xtensa -cpu lx106 program
}

misses_more_digits() {
    fails conforms 5 7
}

check 'lx106 conforms at precision 5, and calls no helper' conforms 5 5
check 'the same build fails the cases of precision 7' misses_more_digits
finish
