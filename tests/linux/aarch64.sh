#!/bin/bash
# aarch64 under qemu-user: long double is binary128, and the vector names are AdvSIMD's and SVE's.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"
# shellcheck source=tests/linux/interface.sh
. "$SOURCE_DIR/tests/linux/interface.sh"
# shellcheck source=tests/linux/vectorise.sh
. "$SOURCE_DIR/tests/linux/vectorise.sh"
here=$SOURCE_DIR/tests/linux
lib=$SCRATCH/aarch64/lib
is_wide || PRECISIONS='20 23'

target_cc() {
    aarch64-linux-gnu-gcc -O1 "${TEST_FLAGS[@]}" -L"$lib" -Wl,-rpath,"$lib" "$@"
}

# Unless a test asks for another, the CPU has no SVE.
emulate() {
    qemu-aarch64 -cpu "${cpu:-cortex-a57}" -L /usr/aarch64-linux-gnu "$@"
}

# runs ARGUMENT...
runs() {
    target_cc "$@" -lm -o program
    emulate ./program
}

builds() {
    configure_in aarch64 --quiet --host=aarch64-linux-gnu --with-precision=5 CFLAGS='-O2 -Werror'
    make -s -C aarch64 lib/libfastm{,-extra,-core}.so lib/libfastm.a PRECISIONS="$PRECISIONS"
}
check 'builds without a warning' builds
check_interfaces "$lib" aarch64 ''

preloads() {
    compile_whose target_cc
    not_ours runs whose_main.o whose.o -lfastm-core
    emulate -E LD_PRELOAD="$lib/libfastm.so" ./program
}
check 'preloaded: every name' preloads
check 'linked: every name' runs whose_main.o whose.o -lfastm -lfastm-core
check 'linked with the archive: every name' runs whose_main.o whose.o "$lib/libfastm.a" -lfastm-core

standard_cases() {
    compile_cases '' '--precision 5 --extra --long-double 128' target_cc
    runs cases.o subjects.o -lfastm{,-extra}
    # This glibc has no half-turn names to link with.
    local radians
    radians=$(function_names TRIG VECTORS | sed 's/.*/&f,&,&l,&f128/' | paste -sd ,)
    compile_cases '' "--precision 5 --long-double 128 --function $radians" target_cc
    target_cc cases.o subjects.o -lm -o unmodified
    emulate -E LD_PRELOAD="$lib/libfastm.so" ./unmodified
}
check "MPFR's cases by the standard names, linked and preloaded" standard_cases

named_cases() {
    compile_cases "_p$1" "--precision $1 --extra --long-double 128" target_cc
    runs cases.o subjects.o -lfastm-core
}
for precision in $PRECISIONS; do
    check "MPFR's cases for all types at precision $precision" named_cases "$precision"
done

# runs_by_both_names OBJECT ARGUMENT...: OBJECT has the loops, and calls the standard vector names.
runs_by_both_names() {
    [ -e loops_main.o ] || target_cc -c "$LINKING/loops_main.c"
    runs loops_main.o "$@" -lfastm{,-extra,-core}
    cp "$1" explicit.o
    call_explicit_names explicit.o
    runs loops_main.o explicit.o "${@:2}" -lfastm-core
}

advsimd_names() {
    target_cc -DFLOAT_LANES="$1" -c "$here/advsimd.c"
    runs_by_both_names advsimd.o "$here/advsimd_call.S"
}
for lanes in 4 2; do
    check "AdvSIMD names for 2 doubles and $lanes floats, by the vector calling convention" \
        advsimd_names $lanes
done

sve_names() {
    local cpu=max,sve-default-vector-length=$(($1 / 8))
    [ -e sve.o ] || target_cc -O2 -march=armv8-a+sve -c "$here/sve.c"
    runs_by_both_names sve.o
}
for bits in 128 384 2048; do
    check "SVE names under masks, at $bits bits" sve_names $bits
done

plain_loops() {
    vectorise_plainly n '' aarch64-linux-gnu-gcc -DINCLUDE_LAST
    runs_by_both_names plain.o
    vectorise_plainly n fastm_ aarch64-linux-gnu-gcc -DINCLUDE_LAST -DEXPLICIT
    runs loops_main.o plain.o -lfastm-core
}
check 'plain loops with <fastm/vectorize.h>' plain_loops

# This clang cannot use SVE in single functions.
without_sve() {
    clang --target=aarch64-linux-gnu -Wall -Wextra -Werror -DFASTM_ONLY_TRIG -DFASTM_PRECISION=3 \
        -c "$SOURCE_DIR/shim/fastm.c" -o vector.o
    equal "$(llvm-nm -gj vector.o | grep -o '^_ZGV.' | sort -u)" _ZGVn
}
check 'a compiler without SVE builds the AdvSIMD names alone' without_sve

# Without the mark, lazy binding would clobber registers that the caller counts on.
marked_for_the_loader() {
    readelf -W --syms "$@" | grep -E '(GLOBAL|WEAK).* _ZGV' >names
    grep -m 1 '_ZGVn.*_fastm_' names
    fails grep -v VARIANT_PCS names
}
check 'the vector names are marked as having their own conventions' \
    marked_for_the_loader "$lib"/libfastm{,-extra,-core}.so
check "and so are clang's, aliases too" marked_for_the_loader vector.o
check 'array functions' runs "$LINKING"/{loops_main,arrays}.c -lfastm-core

finish
