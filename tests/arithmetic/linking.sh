#!/bin/bash
# Whose soft-float helpers a link takes, and that no choice of calls makes it fail.
# shellcheck source=tests/arithmetic/common.sh
. "$SOURCE_DIR/tests/arithmetic/common.sh"
count=500

compile_helpers() {
    target_cc "$@" -c "$HELPERS" -o helpers.o
}

names_defined() {
    llvm-nm -j --defined-only --extern-only "$1" | grep '^__' || :
}

# Asking for every helper that libgcc has brings in each member that any program could. If one of
# those shared a name with us, its definition would win.
no_member_displaces_ours() {
    use_board "$1"
    compile_helpers
    helpers_in "$(target_cc -print-libgcc-file-name)" 2>/dev/null | awk '{ print "-u", $1 }' >every.txt
    [ "$(wc -l <every.txt)" -gt 40 ]
    firmware every.elf @every.txt -x c - -x none "${2:-helpers.o}" <<<'int main(void) { return 0; }'
    names_defined helpers.o | sed 's/$/ ours/' | sort >wanted.txt
    helpers_in every.elf >got.txt
    equal "$(comm -12 <(cut -d' ' -f1 wanted.txt) <(sed -n 's/ theirs$//p' got.txt))" ''
    [ "$(comm -12 wanted.txt got.txt | wc -l)" -gt 15 ]
}
for board in m0 m3 m4f m33 rv32imac rv32ec; do
    check "$board: no member of libgcc displaces a helper of ours" no_member_displaces_ours $board
done

a_missing_name_is_caught() {
    use_board m3
    spoil shim/soft_float.c 'SOFT_BOTH(f2d, extendsfdf2, fastm_soft_widen)' ''
    target_cc -c spoilt/shim/soft_float.c -o spoilt.o
    set +e
    run_assertions no_member_displaces_ours m3 spoilt.o >report.txt
    grep __aeabi_dadd report.txt
}
check 'a member with one name left out is caught' a_missing_name_is_caught

# is_ours_and_right ELF
is_ours_and_right() {
    equal "$(helpers_in "$1" | grep -Ec '^__(aeabi_d(add|mul|div|cmplt)|(add|mul|div|lt)df[23]) theirs')" 0
    helpers_in "$1" | grep -Ex '__(aeabi_ddiv|divdf3) ours'
    prints_what_the_fpu_does "$1" $count
}

# links_with_gcc BOARD LIBC FLAG...
links_with_gcc() {
    use_board "$1"
    use_libc "$2"
    target_cc "${@:3}" -DCOUNT=$count -c "$ARITHMETIC/digests.c" "$HELPERS"
    firmware gcc.elf "${@:3}" digests.o soft_float.o
    is_ours_and_right gcc.elf
}
check 'm3: GCC links them with newlib' links_with_gcc m3 newlib
check 'm4f: and with newlib-nano and LTO' links_with_gcc m4f nano -flto
check 'm0: and with picolibc and LTO, a function to a partition' links_with_gcc m0 picolibc -flto -flto-partition=max
check 'rv32imac: and with picolibc and LTO' links_with_gcc rv32imac picolibc -flto

mkdir lld
ln -s "$(command -v ld.lld)" lld/ld
cat >newlib.ld <<'END'
SECTIONS {
    .vectors : { *(.vectors) }
    .text : { *(.text*) }
    .rodata : { *(.rodata*) }
    .data : { *(.data*) }
    .bss : { __bss_start__ = .; *(.bss* COMMON) __bss_end__ = .; __end__ = .; end = .; }
}
END

# links_with_clang BOARD LIBC FLAG...: GCC's driver finds the C library. lld cannot read picolibc's
# linker script, so there it only compiles.
links_with_clang() {
    use_board "$1"
    compile_with clang -fshort-enums "${@:3}" -DCOUNT=$count -c "$ARITHMETIC/digests.c" "$HELPERS"
    use_libc "$2"
    if [ "$2" = picolibc ]; then
        ld.lld -r digests.o soft_float.o -o both.o
        firmware clang.elf both.o
    else
        firmware clang.elf -Blld -fno-use-linker-plugin -T newlib.ld digests.o soft_float.o
    fi
    is_ours_and_right clang.elf
}
check 'm3: clang and lld link them with newlib' links_with_clang m3 newlib
check 'm4f: and with newlib and ThinLTO' links_with_clang m4f newlib -flto=thin
check 'm3: and with newlib and LTO' links_with_clang m3 newlib -flto
check 'm0: and with picolibc and LTO' links_with_clang m0 picolibc -flto

# Here only the C library does arithmetic, and it comes after the archive.
the_archive_serves_the_c_library() {
    use_board m0
    build_in bare lib/libfastm-soft-float.a --host="$HOST" CFLAGS="$TARGET_CFLAGS"
    cat >power.c <<'END'
#include <math.h>
volatile float x = 3;
int main(void) { x = expf(x); return 0; }
END
    firmware power.elf -flto power.c -Lbare/lib -u fastm_soft_float_names -lfastm-soft-float -lm
    helpers_in power.elf | grep -x '__aeabi_fmul ours'
    emulate power.elf
}
check "-lfastm-soft-float serves the C library's own arithmetic" the_archive_serves_the_c_library

# single_file FILE FLAG...
single_file() {
    use_board m3
    target_cc -DFASTM_PRECISION=3 -DFASTM_NO_EXPLICIT_NAMES -Wall -Wextra -Wshadow -Werror "${@:2}" -c "$1" -o fastm.o
}
the_amalgamation_has_them() {
    mkdir flat
    awk -v root="$SOURCE_DIR" -v version=0 -f "$SOURCE_DIR/build-aux/packaging/amalgamate.awk" >flat/fastm.c
    single_file flat/fastm.c -I"$SOURCE_DIR/libfastm/include" -DFASTM_SOFT_FLOAT
    firmware flat.elf -DCOUNT=$count "$ARITHMETIC/digests.c" fastm.o
    is_ours_and_right flat.elf
}
check 'the amalgamation has them with -DFASTM_SOFT_FLOAT' the_amalgamation_has_them

nobody_gets_them_unasked() {
    single_file "$SOURCE_DIR/shim/fastm.c"
    equal "$(helpers_in fastm.o)" ''
}
check 'without it, the single file has none' nobody_gets_them_unasked

the_programs_own_wins() {
    use_board m0
    compile_helpers
    cat >own.c <<'END'
float __aeabi_fmul(float a, float b) { (void)b; return a; }
volatile float x = 3;
int main(void) { return x * x + 1 != 4; }
END
    firmware own.elf helpers.o own.c
    emulate own.elf
}
check 'a program that has a helper of its own keeps it' the_programs_own_wins

# serves TYPES BOARD FLAG...: TYPES holds s for float and d for double.
serves() {
    use_board "$2"
    compile_helpers -O0 "${@:3}"
    equal "$(names_defined helpers.o | sed -n 's/^__add\([sd]\)f3$/\1/p' | sort -r | paste -sd '\0')" "$1"
    [ -n "$1" ] || equal "$(llvm-nm -j --defined-only --extern-only helpers.o)" fastm_soft_float_names
}
check 'm4f: only doubles are ours' serves d m4f
check 'm4f: also where floats travel in the core registers' serves d m4f -mfloat-abi=softfp
check 'm7: nothing is ours' serves '' m7
check "rv32imafc: nor here, where libgcc's doubles obey the FPU's rounding mode" serves '' rv32imafc
check "the Pico SDK's own floats stay" serves d m0 -DLIB_PICO_FLOAT_PICO=1
check 'and its doubles' serves s m0 -DLIB_PICO_DOUBLE_PICO=1
check "ESP-IDF's stay" serves '' rv32imac -DESP_PLATFORM
finish
