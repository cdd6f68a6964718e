#!/usr/bin/env bash
# Firmware's limits: no soft-float helper, no RAM, no loop, a small stack, and sinf's flash.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

limits() {
    python3 -B "$SOURCE_DIR/bench/mcu/limits.py" "$@"
}

# is_refused FAULT BODY: sixteen functions that each run BODY on a float x must be found at fault.
is_refused() {
    local name
    for name in {sin,cos,tan,sincos,asin,acos,atan,atan2}{f,}; do
        echo "float $name(float x) { $2; return x; }"
    done >faulty.c
    arm-none-eabi-gcc -mthumb -mcpu=cortex-m3 -O2 -fno-builtin -c faulty.c
    fails limits cortex-m3 7 --object faulty.o 2>faults
    contains "$(cat faults)" "$1"
}

check "a soft-float helper is noticed" is_refused "calls __aeabi_fmul" "x *= x"
check "RAM is noticed" is_refused "bytes of RAM" "static volatile int calls; calls++"
check "a deep stack is noticed" is_refused "sin takes 136 bytes of stack" "volatile char a[136]; a[0] = 0"
check "a loop is noticed" is_refused "has a loop" "for (volatile int i = 0; i < 9; i++) {}"

for target in cortex-m0 cortex-m3 cortex-m4f cortex-m7 rv32imac rv32imafc; do
    check "$target at precision 5" limits "$target" 5
done
check "cortex-m0 at precision 7, whose stack is nearest to the limit" limits cortex-m0 7
# Each kind of double code where it has the most live values.
for target in cortex-m0 cortex-m4f cortex-m7 rv32imac; do
    check "$target at precision 14" limits "$target" 14
done
finish
