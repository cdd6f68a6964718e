#!/bin/bash
# aarch64 under qemu-user: long double is binary128, and the vector names are AdvSIMD's.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"
# shellcheck source=tests/linux/interface.sh
. "$SOURCE_DIR/tests/linux/interface.sh"
here=$SOURCE_DIR/tests/linux
lib=$SCRATCH/aarch64/lib

target_cc() {
    aarch64-linux-gnu-gcc -O1 "${TEST_FLAGS[@]}" -L"$lib" -Wl,-rpath,"$lib" "$@"
}

emulate() {
    qemu-aarch64 -L /usr/aarch64-linux-gnu "$@"
}

# runs ARGUMENT...
runs() {
    target_cc "$@" -lm -o program
    emulate ./program
}

check 'builds without a warning' build_in aarch64 'lib/libfastm.so lib/libfastm.a lib/libfastm-core.so' \
    --host=aarch64-linux-gnu --with-precision=5 CFLAGS='-O2 -Werror'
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
    compile_cases '' '--precision 5 --long-double 128' target_cc
    runs cases.o subjects.o -lfastm
    target_cc cases.o subjects.o -lm -o unmodified
    emulate -E LD_PRELOAD="$lib/libfastm.so" ./unmodified
}
check "MPFR's cases by the standard names, linked and preloaded" standard_cases

named_cases() {
    compile_cases "_p$1" "--precision $1 --long-double 128" target_cc
    runs cases.o subjects.o -lfastm-core
}
for precision in $PRECISIONS; do
    check "MPFR's cases for all types at precision $precision" named_cases "$precision"
done

for lanes in 4 2; do
    check "AdvSIMD names for 2 doubles and $lanes floats, by the vector calling convention" \
        runs -DFLOAT_LANES=$lanes "$LINKING/loops_main.c" "$here/advsimd.c" "$here/advsimd_call.S" \
        -lfastm -lfastm-core
done

# Without the mark, lazy binding would clobber registers that the caller counts on.
marked_for_the_loader() {
    readelf -W --dyn-syms "$lib/libfastm.so" | grep _ZGV >names
    fails grep -v VARIANT_PCS names
}
check 'the AdvSIMD names are marked as having that convention' marked_for_the_loader
check 'array functions' runs "$LINKING"/{loops_main,arrays}.c -lfastm-core

finish
