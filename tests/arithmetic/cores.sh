#!/bin/bash
# The soft-float helpers on each emulated core, against this machine's FPU.
# shellcheck source=tests/arithmetic/common.sh
. "$SOURCE_DIR/tests/arithmetic/common.sh"
warnings=(-Wall -Wextra -Wconversion -Wshadow -Wmissing-prototypes -pedantic -Werror)
count=30000
! is_wide || count=2000000

# build BOARD SOURCE COMPILER FLAG...: ours.elf
build() {
    use_board "$1"
    target_cc "${TEST_FLAGS[@]}" -DCOUNT=$count -c "$ARITHMETIC/digests.c"
    compile_with "$3" "${@:4}" "${warnings[@]}" -c "$2" -o helpers.o
    firmware ours.elf digests.o helpers.o
}

# is_right BOARD COMPILER FLAG...: they also call nothing that the core or the flags do not force.
is_right() {
    build "$1" "$HELPERS" "${@:2}"
    equal "$(llvm-nm -ju helpers.o | grep -Ev '^__(mulsi3|stack_chk_.*)$')" ''
    helpers_in ours.elf | grep -Ex '__(aeabi_dadd|adddf3) ours'
    prints_what_the_fpu_does ours.elf $count
}

keeps_open_results() {
    firmware theirs.elf digests.o
    diff <(grep '^open' ours.elf.txt) <(emulate theirs.elf | grep '^open')
    grep '^open' ours.elf.txt
}

for board in m0 m3 m4f m33 rv32imac rv32ec; do
    check "$board: each result is the FPU's" is_right $board gcc
    case $board in m0 | rv32imac)
        use_board $board
        check "$board: a conversion that C leaves open gives what libgcc's does" keeps_open_results
        ;;
    esac
done
for board in m0 m3 rv32imac; do
    check "$board: likewise from clang" is_right $board clang
done
check 'm0: likewise at -Os, in execute-only code' is_right m0 gcc -Os -mpure-code
check 'm0: likewise from clang at -O0' is_right m0 clang -O0
check 'm3: likewise at -O0, with a guard on each frame' is_right m3 gcc -O0 -fstack-protector-all

# is_caught BOARD FILE OLD NEW LINE
is_caught() {
    spoil "libfastm/arch/thumb/$2" "$3" "$4"
    build "$1" spoilt/shim/soft_float.c gcc
    fails prints_what_the_fpu_does ours.elf $count >report.txt
    grep -F "< $5:" report.txt
}
check "m0: a double product's lost last bits are caught" \
    is_caught m0 products.h 'cmp r3, #1; bcs 0b; ' '' 'double (x * y)'
check 'm3: a sum that overflows unseen is caught' is_caught m3 float_sum.h '#227' '#228' 'float x + y'
check 'm3: a comparison that changes a register is caught' \
    is_caught m3 flags.h 'pop {r0-r4, pc}' 'pop {r0-r4}; mov r3, r0; pop {pc}' cfcmple
finish
