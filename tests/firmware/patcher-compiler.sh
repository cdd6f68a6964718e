#!/bin/bash
# fastm-patch-libm --compiler: from a compiler's flags to firmware with our functions.
# shellcheck source=tests/firmware/boards.sh
. "$SOURCE_DIR/tests/firmware/boards.sh"
mkdir temporary
export TMPDIR=$SCRATCH/temporary

# patch_for OPTION...: for the current board and C library.
patch_for() {
    # shellcheck disable=SC2086
    "$BUILD_DIR/bin/fastm-patch-libm" "$@" --compiler "$HOST-gcc" $TARGET_CFLAGS
}

# runs_example FLAG...: these come before the C library's own specs.
runs_example() {
    TARGET_CFLAGS='' firmware app.elf "$@" "$SOURCE_DIR/examples/firmware/main.c" -lm
    emulate app.elf | diff - "$SOURCE_DIR/tests/firmware/example.txt"
    only_ours app.elf
}

# one_command FOLDER OPTION...: leaves the printed flag in the file of that name.
one_command() {
    local flags
    touch started
    patch_for --output "$@" >flag
    read -ra flags <<<"$TARGET_CFLAGS"
    runs_example "${flags[@]}" "$(cat flag)"
    runs_example "$(cat flag)" "${flags[@]}"
    equal "$(find /usr/lib/{picolibc,gcc,arm-none-eabi} -maxdepth 7 -newer started)$(ls -A temporary)" ''
    equal "$(find "./$1" -mindepth 1 ! -name 'lib[cm].a' ! -name fastm.specs)" ''
}

use_board rv32imac
use_libc picolibc
check 'picolibc on RISC-V' one_command riscv --precision 5
use_board m3
use_libc nano
check 'newlib-nano' one_command nano --precision 5

# The rest need no other libfastm than the one in that archive.
ar x nano/libm.a fastm.o && ar qcs m3.a fastm.o

keeps_the_earlier_archive() {
    cp -R nano before
    cp "$("$HOST-gcc" -mcpu=cortex-m3 -print-file-name=libm.a)" libm.a
    TARGET_CFLAGS+=' -Wl,-u,sin libm.a'
    fails patch_for --with m3.a --output nano 2>stderr
    contains "$(cat stderr)" 'no flag makes'
    diff -r before nano
}
check 'a failed check leaves the earlier output as it was' keeps_the_earlier_archive

spares_other_outputs() {
    mkdir mine
    cd mine
    local name names=(map 'spaced map' inner specs-map deps link-deps listing elf dump)
    for name in "${names[@]}"; do echo precious >"$name"; done
    echo "-Xlinker -Map -Xlinker 'spaced map' -Wl,@../nested" >../response
    echo '--Map inner' >../nested
    printf '*link:\n+ -Map=specs-map\n\n' >../map.specs
    TARGET_CFLAGS+=' -Wl,-Map=map,--gc-sections,--dependency-file,link-deps @../response --specs=../map.specs
        -MMD -MP -MF deps -Wp,-MD,deps -Wa,-adhln=listing -o elf -fdump-ipa-cgraph=dump -save-temps=cwd'
    patch_for --with ../m3.a --output ../spared 2>../stderr
    equal "$(cat ./* | uniq -c | xargs)" "${#names[@]} precious"
    fails grep gc-sections ../stderr
}
check "no flag makes it write over the user's files" spares_other_outputs

interrupted() {
    cat >slow-gcc <<END
#!/bin/sh
case "\$*" in *-L*) touch "\$TMPDIR/left"; kill -$1 \$PPID ;; esac
exec $HOST-gcc "\$@"
END
    chmod +x slow-gcc
    local status=0
    # shellcheck disable=SC2086
    env --default-signal "$BUILD_DIR/bin/fastm-patch-libm" -w m3.a -o stopped -c ./slow-gcc $TARGET_CFLAGS || status=$?
    equal "$status $(ls -A temporary)" "$((128 + $(kill -l "$1"))) "
    test ! -e stopped
}
check 'Ctrl-C leaves nothing behind' interrupted INT
check 'nor does SIGTERM' interrupted TERM

use_libc picolibc
awkward="100% \$(patched) | R&D's"
check 'picolibc, into a folder with an awkward name' one_command "$awkward" --with m3.a
check 'and again into the same folder' one_command "$awkward" --with m3.a

# flash_of FLAG...: for one call of sinf.
flash_of() {
    "$HOST-gcc" -O2 -mcpu=cortex-m3 "$@" -xc - -o one.elf <<<'volatile float x; int main(void) { x = __builtin_sinf(x); }'
    "$HOST-size" one.elf | awk 'NR == 2 { print $1 }'
}

# picolibc 1.8.12's specs differ from earlier ones in just this.
drops_unused_functions() {
    sed 's/--gc-sections//' "$("$HOST-gcc" -print-file-name=picolibc.specs)" >late.specs
    TARGET_CFLAGS='-mcpu=cortex-m3 --specs=late.specs' patch_for --with m3.a --output late >flag
    equal "$(flash_of --specs=late.specs "$(cat flag)")" "$(flash_of --specs=picolibc.specs "$(cat flag)")"
    [ "$(flash_of --specs=late.specs "$(cat flag)")" -lt $(($(flash_of --specs=late.specs) / 4)) ]
}
check "the printed flag is enough where picolibc's specs keep unused sections" drops_unused_functions

extra_functions() {
    local flag
    flag=$(patch_for --extra --precision 3 --output extra)
    firmware extra.elf "$flag" -xc - <<<'volatile float x = 27, y = 4;
        int main(void) { return __builtin_fmodf(x, y) != __builtin_cbrtf(x) || __builtin_sinf(x) > 1; }'
    emulate extra.elf
    equal "$("$HOST-nm" extra.elf | grep -cE ' fastm_shim_(fmod|cbrt|sin)f$')" 3
}
check '--extra' extra_functions

# refuses MESSAGE OPTION...: and leaves nothing behind.
refuses() {
    fails patch_for --output refused "${@:2}" >stdout 2>stderr
    contains "$(cat stderr)" "$1"
    equal "$(cat stdout)$(ls -A temporary)" ''
    test ! -e refused
}

wrong_precision() {
    refuses "there is no precision '6'; choose one of: $PRECISIONS" --precision 6
    equal "$(wc -l <stderr)" 1
    TARGET_CFLAGS+=' -DFASTM_FLOAT_PRECISION=6'
    refuses 'FASTM_FLOAT_PRECISION'
    [ "$(wc -l <stderr)" -lt 20 ]
}
check 'a precision that does not exist' wrong_precision
unnamed_precision() {
    TARGET_CFLAGS+=' -DFASTM_REPRODUCIBLE'
    refuses 'must give --precision, since its bits depend on it: 14 keeps the bits that the earlier default gave, and 20 is right for new work'
}
check 'a reproducible build without a precision' unnamed_precision

default_precision() {
    patch_for --output default
    patch_for --precision 20 --output named
    cmp default/libc.a named/libc.a
}
check 'any other build gets the default' default_precision
HOST=absent check 'a missing compiler' refuses 'cannot run absent-gcc: '
TARGET_CFLAGS=-mcpu=bogus check 'a flag that the compiler refuses' refuses 'cannot compile with these flags'
HOST=aarch64-linux-gnu TARGET_CFLAGS='' check 'a shared libm' refuses 'takes sin from no static library'

# A library for an M33 suits the archive, which an M33 without the DSP extension shares.
checks_the_cpu() {
    arm-none-eabi-gcc -mcpu=cortex-m33 -c -x c - -o shim.o <<<'double sin(double x) { return x; }
        double fastm_shim_sin(double) __attribute__((alias("sin")));'
    ar qcS m33.a shim.o
    TARGET_CFLAGS='-mcpu=cortex-m33+nodsp --specs=picolibc.specs'
    refuses "needs the DSP extension, but the compiler's flags name a CPU without it" --with m33.a
    TARGET_CFLAGS='-mcpu=cortex-m33 --specs=picolibc.specs'
    patch_for --with m33.a --output m33
}
check '--with is checked against the flags' checks_the_cpu

# A copy of the toolchain stands in for it, in case this fails.
spares_the_toolchain() {
    mkdir own
    cp "$(arm-none-eabi-gcc -mcpu=cortex-m33 -print-file-name=libm.a)" own
    cp own/libm.a before.a
    TARGET_CFLAGS='-mcpu=cortex-m33 -Lown'
    refuses 'is the same file as' --with m33.a --output own
    cmp own/libm.a before.a
}
check "the toolchain's own folder as the output" spares_the_toolchain

finish
