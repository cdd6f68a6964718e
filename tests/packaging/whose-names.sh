#!/bin/bash
# `fastm info --check`, on links that fool a search for fastm_shim_.
# shellcheck source=tests/firmware/boards.sh
. "$SOURCE_DIR/tests/firmware/boards.sh"
use_board m3
use_libc picolibc

# verdict FILE STATUS TEXT OPTION...
verdict() {
    local status=0
    "$BUILD_DIR/bin/fastm" info --check "${@:4}" "$1" >out || status=$?
    contains "$(tail -n 1 out)" "$3"
    equal "$status" "$2"
}

# image CALLS ARGUMENT...: app.elf, whose main evaluates CALLS.
image() {
    printf '%s\n' '#include <fastm.h>' '#include <math.h>' 'volatile float x;' \
        'float other(float y) { return y; }' "int main(void) { return $1; }" >main.c
    firmware app.elf main.c "${@:2}" -lm
}

# library OBJECT COMPILER_AND_FLAGS...
library() {
    "${@:2}" -O1 -DFASTM_PRECISION=3 -DFASTM_ONLY_TRIG -c "$SOURCE_DIR/shim/fastm.c" -o "$1"
}

passes() {
    library fastm.o target_cc
    image 'fastm_sinf(x) + sinf(x)' fastm.o
    verdict app.elf 0 'Check passed'
}
check 'the single file passes' passes

sees_through_wrap() {
    image 'fastm_sinf(x) + sinf(x)' fastm.o "$@" -Wl,--wrap=sinf
    llvm-nm app.elf | grep fastm_shim_sinf
    verdict app.elf 1 "--wrap sends a standard name elsewhere"
    equal "$(awk '$1 == "sinf"' out | xargs)" 'sinf wrapped not libfastm'
}
echo 'float __wrap_sinf(float x) { return x; }' >wrapper.c
check 'fastm_sinf is ours while sinf is wrapped' sees_through_wrap wrapper.c
check 'or wrapped under -flto' sees_through_wrap wrapper.c -flto
check 'or sent to another function' sees_through_wrap -Wl,--defsym=__wrap_sinf=other
check 'or to an address in ROM' sees_through_wrap -Wl,--defsym=__wrap_sinf=0x1001

explicit_names_do_not_count() {
    library core.o target_cc -DFASTM_NO_STANDARD_NAMES
    image 'fastm_sinf(x) + sinf(x)' core.o
    verdict app.elf 1 "a standard name is not libfastm's"
    image 'fastm_sinf(x)' core.o
    verdict app.elf 1 'none of the standard names'
}
check 'the explicit API is not enough' explicit_names_do_not_count

cannot_tell() {
    verdict fastm.o 1 'not linked yet'
    image 'sinf(x)' fastm.o -s
    verdict app.elf 1 'it is stripped'
    fails "$BUILD_DIR/bin/fastm" info --check 2>stderr
    contains "$(cat stderr)" '--check needs a program'
}
check 'a file that cannot tell does not pass' cannot_tell

extra_functions_count_when_asked() {
    image 'sinf(x) + cbrtf(x)' fastm.o
    verdict app.elf 0 'Check passed'
    fails grep cbrtf out
    verdict app.elf 1 "a standard name is not libfastm's" --extra
    contains "$(cat out)" 'Extra functions from libfastm: 0 of 1.'

    # One of ours shows that the program asked for them.
    echo 'float fmodf(float x, float y) { return x + y; }
        float fastm_shim_fmodf(float, float) __attribute__((alias("fmodf")));' >one.c
    image 'sinf(x) + cbrtf(x) + fmodf(x, x)' fastm.o one.c -fno-builtin
    verdict app.elf 1 "a standard name is not libfastm's"
}
check 'the extra functions count where they were asked for' extra_functions_count_when_asked

# on BOARD OBJECT STATUS TEXT
on() {
    use_board "$1"
    image 'sinf(x)' "$2" -w
    verdict app.elf "$3" "$4"
}
for_another_cpu() {
    library default.o arm-none-eabi-gcc -DFASTM_NO_EXPLICIT_NAMES
    library m0.o arm-none-eabi-gcc -mcpu=cortex-m0 -DFASTM_NO_EXPLICIT_NAMES
    on m3 default.o 1 'its code is A32'
    on m0 default.o 1 'its code is A32'
    on m0 fastm.o 1 'only its code has Thumb-2'
    on m0 m0.o 0 'Check passed'
    on m3 m0.o 0 'Check passed'
}
check 'code for another Arm CPU does not pass' for_another_cpu

for_another_risc_v() {
    use_board rv32imac
    library rv32imac.o target_cc -DFASTM_NO_EXPLICIT_NAMES
    on rv32imac rv32imac.o 0 'Check passed'
    firmware app.elf -march=rv32im main.c rv32imac.o -Wl,--no-relax -lm
    verdict app.elf 1 'only its code has compressed instructions'
}
check 'nor does code for another RISC-V' for_another_risc_v

on_the_host() {
    echo 'double sin(double); int main(int n, char **v) { (void)v; return sin(n) > 1; }' >host.c
    echo 'double __real_sin(double); double __wrap_sin(double x) { return -__real_sin(x); }' >negate.c
    cc_with_build_flags host.c -o first -lfastm -lm
    verdict first 0 'Check passed'
    cc_with_build_flags host.c -o second -lm -lfastm
    verdict second 1 "not libfastm's"
    cc_with_build_flags host.c negate.c -o negated -Wl,--wrap=sin -lfastm -lm
    verdict negated 1 '--wrap'

    # cbrtl stays the C library's, where long double is wider than double.
    echo 'double cbrt(double); long double cbrtl(long double);
        int main(int n, char **v) { (void)v; return cbrt(n) > cbrtl(n); }' >root.c
    cc_with_build_flags -fno-builtin root.c -o extra -lfastm-extra -lm
    verdict extra 0 'Check passed'
    cc_with_build_flags -fno-builtin root.c -o late -Wl,--no-as-needed -lfastm -lm -lfastm-extra
    verdict late 1 "not libfastm's"
    contains "$(cat out)" 'put -lm last'
}
check 'a dynamically linked program' on_the_host

finish
