#!/bin/bash
# The single source file, in a project that has nothing else of libfastm's.
# shellcheck source=tests/packaging/common.sh
. "$SOURCE_DIR/tests/packaging/common.sh"
TEST_FLAGS=(-D_GNU_SOURCE -Iamalgamation -Wall -Wextra -Werror)

generates() {
    make -s -C "$BUILD_DIR" amalgamation
    cp -r "$BUILD_DIR/amalgamation" .
    awk '$1 == "#line" && $2 != NR + 1 { exit 1 }' amalgamation/fastm.c
    equal "$(diff -r amalgamation "$SOURCE_DIR/libfastm/include")" 'Only in amalgamation: fastm.c'
    equal "$(grep -rL '^/\* SPDX-License-Identifier: MIT' amalgamation)" ''
}
check 'make amalgamation' generates

is_the_same_program() {
    "$@" -E -P amalgamation/fastm.c | tr -d ' \n' >flattened
    "$@" -E -P "$SOURCE_DIR/shim/fastm.c" | tr -d ' \n' | cmp - flattened
}
check 'it preprocesses to what shim/fastm.c does' is_the_same_program gcc
check 'for a Cortex-M4F too' is_the_same_program arm-none-eabi-gcc -mcpu=cortex-m4 -mfloat-abi=hard

# So the checks for x86-64 may compile that file, which GCC reads much faster.
unflattened=$SOURCE_DIR/shim/fastm.c

# works_with PRECISION COMPILER_AND_FLAGS...: one program runs MPFR's cases, then compares the array
# functions with the scalar ones. Under -flto each link would compile the library anew.
works_with() {
    local precision=$1
    shift
    "$@" -Wall -Wextra -Werror -DFASTM_PRECISION="$precision" -DFASTM_ONLY_TRIG -c "$unflattened" 2>stderr
    equal "$(cat stderr)" ''
    compile_cases '' "--precision $precision" "$@" -Dmain=cases
    "$@" "${TEST_FLAGS[@]}" -DFASTM_ONLY_TRIG -Dmain=arrays -c "$LINKING"/{loops_main,arrays}.c
    "$@" "${TEST_FLAGS[@]}" -Dmain=folded -c "$LINKING/folded.c"
    echo 'int cases(void), arrays(void), folded(void);
        int main(void) { return cases() | arrays() | folded(); }' >all.c
    "$@" all.c cases.o subjects.o loops_main.o arrays.o folded.o -lm fastm.o -o program
    ./program
}
check 'GCC with -flto and -march=native' works_with 3 gcc -std=c11 -O1 -flto -march=native
! is_wide || check 'clang with -flto, at precision 7' works_with 7 clang -O1 -flto

# Only the library gets the flag, since the cases test for NaN.
survives_fast_math() {
    gcc -O1 -ffast-math -Wall -Wextra -Werror -DFASTM_ONLY_TRIG -DFASTM_PRECISION=14 \
        -DFASTM_TAG=_p14 -c "$unflattened" -o fast.o
    compile_cases _p14 '--precision 14' gcc
    gcc cases.o subjects.o fast.o -lm -o fast
    ./fast
}
check 'it is right under -ffast-math' survives_fast_math

# refuses MESSAGE COMPILER_AND_FLAGS...
refuses() {
    fails "${@:2}" -E amalgamation/fastm.c -o /dev/null 2>stderr
    contains "$(cat stderr)" "$1"
}
check 'a precision that does not exist' refuses 'precision that does not exist' arm-none-eabi-gcc -DFASTM_PRECISION=6
# IAR's compiler and Keil's armcc each have a mode in which they define __GNUC__.
for macro in -U__GNUC__ -D__IAR_SYSTEMS_ICC__ -D__CC_ARM; do
    check "another compiler, by $macro" refuses 'needs GCC or clang' arm-none-eabi-gcc $macro
done

use_board m3
use_libc picolibc

as_cmake_firmware() {
    cp -r "$SOURCE_DIR/examples/firmware" example
    cmake -S example -B cmake -DCMAKE_TOOLCHAIN_FILE=cortex-m3.cmake \
        -DFASTM_AMALGAMATION="$PWD/amalgamation"
    cmake --build cmake
    emulate cmake/firmware.elf | diff - "$SOURCE_DIR/tests/firmware/example.txt"
    only_ours cmake/firmware.elf
    firmware calls.elf "$here/calls.c" "$(find cmake -name 'fastm.c.o*j')" -lm
    equal "$(owners calls.elf sinf cbrtf)" 'ours other'
}
check 'as firmware, built by a CMake toolchain file; the extra functions stay unnamed' as_cmake_firmware

# The optimiser cannot see that j0 and cexp will need sin and cos.
as_lto_firmware() {
    firmware app.elf -flto -fno-builtin -DFASTM_ONLY_TRIG -DFASTM_PRECISION=3 "$LINKING/indirect.c" amalgamation/fastm.c -lm
    emulate app.elf
    only_ours app.elf
}
check "as firmware with -flto, where only the C library calls it" as_lto_firmware

beside_the_c_library() {
    firmware app.elf -fno-builtin -DFASTM_ONLY_TRIG -DFASTM_PRECISION=3 -DFASTM_NO_STANDARD_NAMES \
        "$LINKING"/whose{,_main}.c amalgamation/fastm.c -lm
    not_ours emulate app.elf
}
check 'FASTM_NO_STANDARD_NAMES leaves the C library its own' beside_the_c_library

with_soft_float() {
    firmware app.elf -flto -O1 -DFASTM_{PRECISION=3,NO_EXPLICIT_NAMES,SOFT_FLOAT} "$here/calls.c" amalgamation/fastm.c -lm
    equal "$(emulate app.elf)" '1 3'
    equal "$(divider app.elf)" ours
}
check 'FASTM_SOFT_FLOAT gives the arithmetic too' with_soft_float

# picolibc's script copies .data* to RAM.
runs_from_ram() {
    firmware app.elf -DFASTM_PRECISION=3 -DFASTM_EXTRA -DFASTM_NO_EXPLICIT_NAMES -DFASTM_SECTION=.data.code \
        -Wl,--no-warn-rwx-segments -Wa,-W -Iamalgamation/fastm/overlay "$here/calls.c" amalgamation/fastm.c -lm
    equal "$(emulate app.elf)" '1 3'
    in_ram app.elf sinf cbrtf two_over_pi_float
    equal "$(llvm-nm -j app.elf | sed -n s/^fastm_shim_//p | xargs)" 'cbrtf log2 log2l sinf'
}
check 'FASTM_SECTION: the code runs from RAM, and only what is called goes there' runs_from_ram
check 'but not on AVR' refuses 'can run code from RAM' avr-gcc -mmcu=atmega328p -DFASTM_SECTION=.data

finish
