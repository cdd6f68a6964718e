#!/usr/bin/env bash
# Each route to a reproducible build gives the table's bits, in every form, and keeps the contract.
# shellcheck source=tests/reproducible/digests.sh
. "$SOURCE_DIR/tests/reproducible/digests.sh"
conform=$BUILD_DIR/bin/fastm-conform
lib=$SCRATCH/configured/lib
unset CC CFLAGS
is_wide || PRECISIONS='5 14'

builds() {
    configure_in configured --quiet --enable-reproducible --with-precision=14 CFLAGS='-O1 -Werror'
    make -s -C configured lib/libfastm{,-extra,-core}.so PRECISIONS="$PRECISIONS"
}
check 'configure --enable-reproducible' builds

prints() {
    "$conform" --digests --extra "${@:2}" | are_digests_at "$1"
}
check 'fastm-conform prints the digests of the explicit names' prints 14 "$lib/libfastm-core.so"
for n in $PRECISIONS; do
    check "and of those of precision $n" prints "$n" --precision "$n" "$lib/libfastm-core.so"
done

standard_names() {
    {
        "$conform" --digests "$lib/libfastm.so"
        "$conform" --digests --extra "$lib/libfastm-extra.so"
        digests_at 14 | grep sincospi
    } | are_digests_at 14
    "$conform" --digests libm.so.6 >system
    grep -E '^atan2f [0-9a-f]{8}$' system
    equal "$(grep -Fxf <(digests_at 14) system)" ''
}
check "and of the standard names, which the C library's differ from" standard_names

# refuses MESSAGE COMMAND...
refuses() {
    fails "${@:2}" 2>stderr
    contains "$(tr -s ' \n' ' ' <stderr)" "$1"
}
check 'a library without trigonometry' refuses 'no trigonometric function' "$conform" --digests libc.so.6
check 'or without named precisions' refuses fastm_sin_p5 "$conform" --digests --precision 5 libm.so.6
check 'other inputs' refuses 'fixed inputs' "$conform" --digests --count 5 libm.so.6

# Of the named precisions, those of one.
exports() {
    llvm-nm -Dj --defined-only "$1" | sed -E '/_p5$/b; /_p[0-9]+$|^__odr_asan/d'
}

same_names() {
    for file in libfastm{,-extra,-core}.so; do
        diff <(exports "$BUILD_DIR/lib/$file") <(exports "$lib/$file")
    done
}
check "it has an ordinary build's names" same_names

# keeps_contract LIBRARY OPTION...
keeps_contract() {
    "$conform" --reproducible --precision 14 --count 600 --core "$lib/libfastm-core.so" "${@:2}" "$lib/$1" |
        tee output
    for rule in directed-rounding one-answer lanes; do
        grep -Eq "^$rule +[1-9][0-9]* +0$" output
    done
}
check 'it keeps the contract, in the vector and array forms too' keeps_contract libfastm.so
check 'and so do the extra functions' keeps_contract libfastm-extra.so --function extra

# scalars_keep_contract PRECISION TYPES
scalars_keep_contract() {
    gcc -O1 -shared -fPIC -DFASTM_REPRODUCIBLE -DFASTM_EXTRA -DFASTM_PRECISION="$1" \
        "$SOURCE_DIR/shim/shim.c" -o scalars.so
    "$conform" --reproducible --precision "$1" --count 600 --extra --function "$2" --quiet ./scalars.so
}
# Float and double are the same at 20 as at 23. Frozen bits that keep it once will always keep it.
check 'and at precision 23' scalars_keep_contract 23 float,double,long-double
for n in ${WIDE:+3 5 7 12}; do
    check "and at precision $n" scalars_keep_contract "$n" float,double
done

in_environment() {
    gcc "${TEST_FLAGS[@]}" -DROUNDING="FE_$1" "$REPRODUCIBLE"/{print_digests,odd_environment}.c \
        "$lib/libfastm-core.so" -Wl,-rpath,"$lib" -lm -o program
    ./program | are_digests_at 14
}
for mode in UPWARD DOWNWARD TOWARDZERO; do
    check "the same bits in FE_$mode, with flush-to-zero" in_environment $mode
done

# The manual's lines, and a call with a constant argument.
sed -n '/^#include/,/^}/p' "$SOURCE_DIR/docs/reproducible.md" >device.c
cat >>device.c <<END
int main(void)
{
    volatile double x = 0.7;
    return !has_the_right_bits() + 2 * (tan(0.7) != tan(x));
}
END

on_a_device() {
    use_target m0
    link_program device device.c -fno-builtin -DFASTM_{REPRODUCIBLE=,PRECISION=14,ONLY_TRIG} "$SOURCE_DIR/shim/shim.c"
    emulate ./device
    link_program device device.c -lm
    fails emulate ./device
}
check "the manual's lines on Cortex-M0, which its C library fails" on_a_device

by_pkg_config() {
    make -s -C configured install-package-files prefix="$SCRATCH/prefix" PRECISIONS="$PRECISIONS"
    local flags status=0 link=("${TEST_FLAGS[@]}" -O2 device.c "$lib/libfastm.so" "-Wl,-rpath,$lib" -o device)
    read -ra flags < <(pkg-config --cflags prefix/lib/pkgconfig/fastm.pc)
    gcc "${link[@]}" "${flags[@]}"
    ./device
    gcc "${link[@]}"
    ./device || status=$?
    equal "$status" 2
    grep -Fx 'set(fastm_REPRODUCIBLE 1)' prefix/lib/cmake/fastm/fastm-config.cmake
}
check "pkg-config's flags stop the compiler from working out a constant call" by_pkg_config

by_cmake() {
    cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.14)
project(lockstep C)
set(FASTM_REPRODUCIBLE ON)
set(FASTM_PRECISION 14)
add_subdirectory([[$SOURCE_DIR]] fastm)
add_executable(device device.c)
target_link_libraries(device fastm::fastm)
END
    cmake -S . -B cmake -DCMAKE_C_COMPILER=clang -DCMAKE_C_FLAGS=-O1
    cmake --build cmake --target device
    cmake/device
}
check "CMake's option, with clang" by_cmake

vector_names() {
    local linux=$SOURCE_DIR/tests/linux
    use_target aarch64
    target_cc "${TEST_FLAGS[@]}" -O1 -DFASTM_REPRODUCIBLE -DFASTM_EXTRA -DFASTM_PRECISION=5 -fno-builtin -c \
        "$SOURCE_DIR/shim/fastm.c" "$LINKING/loops_main.c"
    link_program advsimd -O1 -DFLOAT_LANES=2 "$linux"/advsimd{.c,_call.S} loops_main.o fastm.o -lm
    emulate ./advsimd
    link_program sve -march=armv8-a+sve "$linux/sve.c" loops_main.o fastm.o -lm
    emulate ./sve
}
check "AdvSIMD's and SVE's names give the scalar's bits" vector_names

fixed_point() {
    gcc -O2 "${TEST_FLAGS[@]}" -DFASTM_{REPRODUCIBLE,PRECISION=14,FORCE_narrow} "$SOURCE_DIR/tests/fixed/digest.c" \
        "$SOURCE_DIR/libfastm/fixed.c" -o fixed
    ./fixed | diff "$SOURCE_DIR/tests/fixed/digests.txt" -
}
check 'fixed point keeps its own bits' fixed_point

tells() {
    echo '#include <fastm.h>
        int main(void) { return fastm_reproducible(); }' >tells.c
    local status=0
    gcc "${TEST_FLAGS[@]}" tells.c "${@:2}" -o tells
    ./tells || status=$?
    equal "$status" "$1"
}
check 'the API tells the version' tells 1 "$lib/libfastm-core.so" -Wl,-rpath,"$lib"
check 'or that there is none' tells 0 "$SOURCE_DIR/libfastm/about.c"

check 'configure refuses another version' \
    refuses "bits '2'; choose one of: 1" configure_in refused --enable-reproducible=2
check 'so does CMake' \
    refuses "no FASTM_REPRODUCIBLE '2'" cmake -S "$SOURCE_DIR" -B refused -DFASTM_REPRODUCIBLE=2
for value in 2 ON; do
    check "and the source, given $value" \
        refuses 'it has version 1' gcc -E -o /dev/null -DFASTM_REPRODUCIBLE=$value "$SOURCE_DIR/libfastm/about.c"
done
check 'the single file refuses a reproducible build that names no precision' \
    refuses '14 keeps the bits' gcc -E -o /dev/null -DFASTM_REPRODUCIBLE "$SOURCE_DIR/shim/fastm.c"
finish
