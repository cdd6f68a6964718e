#!/usr/bin/env bash
# Firmware's limits: no soft-float helper, no RAM, no loop, a small stack, and the goals for flash,
# the worst case and the mean.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

limits() {
    /usr/bin/python3 -B "$SOURCE_DIR/bench/mcu/limits.py" "$@"
}

# is_refused FAULT BODY: functions that each run BODY on a float x must be found at fault.
is_refused() {
    local name
    for name in $(sh "$SOURCE_DIR/build-aux/functions.sh" --rows TRIG |
        awk '{ print ($NF == "UNNAMED" ? "fastm_shim_" : "") $1 }'); do
        echo "float $name(float x) { $2; return x; } float ${name}f(float x) { $2; return x; }"
    done >faulty.c
    arm-none-eabi-gcc -mthumb -mcpu=cortex-m3 -O2 -fno-builtin -ffunction-sections -c faulty.c
    fails limits cortex-m3 TRIG 5 --object faulty.o 2>faults
    contains "$(cat faults)" "$1"
}

check "a soft-float helper is noticed" is_refused "calls __aeabi_fmul" "x *= x"
check "RAM is noticed" is_refused "bytes of RAM" "static volatile int calls; calls++"
check "a deep stack is noticed" is_refused "sin takes 136 bytes of stack" "volatile char a[136]; a[0] = 0"
check "a loop is noticed" is_refused "has a loop" "for (volatile int i = 0; i < 9; i++) {}"

# Precision 20 is right, but too large and too slow for the goals of precision 5.
misses_goals() {
    arm-none-eabi-gcc -mthumb -mcpu=cortex-m3 -O2 -fno-builtin -DFASTM_ONLY_TRIG -DFASTM_PRECISION=20 \
        -c "$SOURCE_DIR/shim/shim.c" -o slow.o
    fails limits cortex-m3 TRIG 5 --object slow.o 2>faults
    for measure in flash worst_cycles worst mean_cycles; do
        contains "$(cat faults)" "sinf: $measure is"
    done
}
check "too much flash, too long a path and too slow a mean are noticed" misses_goals

# takes_cycles TARGET CYCLES ASSEMBLY: with the return. Each sum is worked from the core's manual.
takes_cycles() {
    printf '.syntax unified; .thumb; .fpu fpv4-sp-d16; .global f; .thumb_func; f: %s\n' "$3" >timed.s
    arm-none-eabi-gcc -mthumb -mcpu=cortex-m4 -nostdlib -e f timed.s -o timed.elf
    equal "$(cd "$SOURCE_DIR/bench/mcu" && /usr/bin/python3 -B -c '
import sys, bounds, disassembly, toolchain
print(bounds.Paths(disassembly.Program(toolchain.TARGETS[sys.argv[1]], sys.argv[2])).bound("f").cycles)
' "$1" "$SCRATCH/timed.elf")" "$2"
}
check "M0+: stack, load and call" takes_cycles cortex-m0 $((3 + 2 + 3 + 2 + 4)) \
    'push {r4, lr}; ldr r0, [r1]; bl g; pop {r4, pc}; .thumb_func; g: bx lr'
check "M3: loads overlap unless one gives the next its address" takes_cycles cortex-m3 $((2 + 1 + 2 + 3)) \
    'ldr r0, [r1]; ldr r1, [r2]; ldr r2, [r1]; bx lr'
check "M3: a late address, a long multiply and a taken branch" takes_cycles cortex-m3 $((1 + 3 + 3 + 4 + 3)) \
    'adds r1, #4; ldr r0, [r1]; cbz r0, 1f; bx lr; 1: umull r0, r1, r2, r3; bx lr'
check "M4F: a factor waits for the FPU, and an addend does not" takes_cycles cortex-m4f $((1 + 3 + 4 + 3)) \
    'vmul.f32 s0, s1, s1; vfma.f32 s0, s1, s2; vfma.f32 s3, s0, s1; bx lr'

# within_limits TARGET PRECISION
within_limits() {
    limits "$1" TRIG "$2"
    limits "$1" EXTRA "$2"
}
for target in cortex-m0 cortex-m3 cortex-m4f cortex-m7 rv32imac rv32imafc; do
    check "$target at precision 5" within_limits "$target" 5
done
check "cortex-m0 at precision 7, whose stack is nearest to the limit" limits cortex-m0 TRIG 7
for target in cortex-m0 cortex-m4f; do
    check "$target at precision 12" limits "$target" TRIG 12
done
# Each kind of double code where it has the most live values.
for target in cortex-m0 cortex-m4f cortex-m7 rv32imac; do
    check "$target at precision 14" within_limits "$target" 14
done
check "cortex-m0 at precision 20, which is within 1 ULP" within_limits cortex-m0 20
check "cortex-m3 at precision 20" within_limits cortex-m3 20
check "cortex-m4f at precision 20" within_limits cortex-m4f 20
check "cortex-m4f at precision 23, which rounds floats correctly" limits cortex-m4f TRIG 23
finish
