# shellcheck shell=bash
# Everything that is tested on every board. The libraries are at precision 3, where nobody could
# take the C library's answers for ours.
#
# CI gives each board a choice of named precisions and of C libraries. A wide run gives it all.
# shellcheck source=tests/firmware/boards.sh
. "$SOURCE_DIR/tests/firmware/boards.sh"
core=$SCRATCH/picolibc/lib/libfastm-core.a
extra=$SCRATCH/picolibc/lib/libfastm-extra.a

build_library() {
    configure_in "$LIBC" --quiet --host="$HOST" --with-precision=3 CFLAGS="$TARGET_CFLAGS -Werror"
    make -s -C "$LIBC" "$@" PRECISIONS="$PRECISIONS"
}

# runs ARGUMENT...: links and runs app.elf.
runs() {
    firmware app.elf "$@"
    emulate app.elf
}

# runs_ours ARGUMENT...: and finds none of the C library's trigonometry in it.
runs_ours() {
    runs "$@"
    only_ours app.elf
}

compile_callers() {
    compile_whose target_cc
    target_cc "${TEST_FLAGS[@]}" -fno-builtin -c "$LINKING/indirect.c"
    target_cc "${TEST_FLAGS[@]}" -fno-builtin -Dmain=indirect -c "$LINKING/indirect.c" -o also.o
    rm -f liblater.a
    "$HOST-ar" rcs liblater.a whose.o
}

beside_the_c_library() {
    compile_callers
    firmware app.elf whose_main.o whose.o "$core" -lm
    not_ours emulate app.elf
    fails only_ours app.elf
}

wrong_order() {
    local first=-lm
    [ "$LIBC" != picolibc ] || first=-lc
    firmware app.elf whose_main.o whose.o "$core" "$first" "$shim"
    not_ours emulate app.elf
    fails "$BUILD_DIR/bin/fastm" info --check app.elf >report
    grep 'not libfastm' report
}

# The application calls one function; j0, cexp and a later library call all the others.
one_call_brings_all() {
    runs_ours whose_main.o -Wl,-u,tanf "$shim" liblater.a also.o -Wl,-u,indirect "$core" -lm
    runs_ours indirect.o -Wl,-u,tanf "$shim" "$core" -lm
}

no_call_of_its_own() {
    firmware app.elf whose_main.o "$shim" liblater.a "$core" -lm
    not_ours emulate app.elf
    runs_ours indirect.o -u fastm_standard_names "$shim" "$core" -lm
}

lto_application() {
    runs_ours -flto -fno-builtin "$LINKING"/whose{,_main}.c "$shim" "$core" -lm
    runs_ours -flto "$LINKING/folded.c" "$shim" "$core" -lm
}

cplusplus() {
    # shellcheck disable=SC2086
    "$HOST-g++" $TARGET_CFLAGS "${TEST_FLAGS[@]}" -fno-exceptions -c "$LINKING/standard_library.cc"
    runs_ours standard_library.o "$shim" "$core" -lm
}

patched_c_library() {
    local flag
    rm -rf patched
    # shellcheck disable=SC2086
    flag=$("$BUILD_DIR/bin/fastm-patch-libm" --with "$shim" --output "$PWD/patched" \
        --compiler "$HOST-gcc" $TARGET_CFLAGS)
    runs_ours "$flag" whose_main.o whose.o also.o -Wl,-u,indirect "$core" -lm
    if [ "$LIBC" = picolibc ]; then
        test -e patched/libc.a
        firmware app.elf -Lpatched whose_main.o whose.o "$core" -lm
        not_ours emulate app.elf
    fi

    # The manual's wrapper, for a build that takes no flag at all.
    mkdir patched/bin
    printf '#!/bin/sh\nexec %q %q "$@"\n' "$(command -v "$HOST-gcc")" "$flag" \
        >"patched/bin/$HOST-gcc"
    chmod +x "patched/bin/$HOST-gcc"
    PATH=$PWD/patched/bin:$PATH runs_ours indirect.o "$core" -lm
}

# passes_cases TAG PRECISION
passes_cases() {
    compile_cases "$1" "--precision $2 --extra --long-double $LONG_DOUBLE_BITS" target_cc
    runs cases.o subjects.o "$extra" "$shim" "$core" -lm
    [ -n "$1" ] || only_ours app.elf
}

# If this passed, so might anything.
too_few_digits_fail() {
    compile_cases '' "--precision 5 --extra --long-double $LONG_DOUBLE_BITS" target_cc
    firmware app.elf cases.o subjects.o "$extra" "$shim" -lm
    fails emulate app.elf >output
    grep '^sinf: wrong result' output
    grep '^expf: wrong result' output
}

array_functions() {
    runs -DELEMENTS=37 "$LINKING"/{loops_main,arrays}.c "$core" -lm
}

# flash ARGUMENT...: the size of an empty program, app.elf, linked with these.
flash() {
    [ -e empty.o ] || target_cc -c -x c - -o empty.o <<<'int main(void) { return 0; }'
    firmware app.elf empty.o "$@" && "$HOST-size" app.elf | awk 'NR == 2 { print $1 + $2 }'
}

pays_only_for_its_calls() {
    local bare
    bare=$(flash)
    equal "$(flash -Wl,--whole-archive "$shim" "$extra" -Wl,--no-whole-archive)" "$bare"
    test "$(flash -usinf "$shim")" -gt "$bare"
    equal "$(llvm-nm -j app.elf | grep -E 'fastm_shim_|two_over_pi' | xargs)" \
        'fastm_shim_sinf two_over_pi_float'
    test "$(flash -uexpf "$extra")" -gt "$bare"
    equal "$(llvm-nm -j app.elf | grep -E 'fastm_shim_|two_over_pi' | xargs)" fastm_shim_expf
}

# pays_for_no_wider_type SUFFIX PRECISION [HIGHER]: this type links no table of a wider one. Up to
# HIGHER only other types change, so its flash must not grow, but for a few constants in the one
# pool that RISC-V has for a file.
pays_for_no_wider_type() {
    local names size
    mapfile -t names < <(function_names | sed "s/.*/-ufastm_&$1/")
    size=$(flash "${names[@]/%/_p$2}" "$core")
    llvm-nm "$core" >symbols
    [ "$LONG_DOUBLE_BITS" = 64 ] || grep two_over_pi_wide symbols
    llvm-nm app.elf >symbols
    fails grep two_over_pi_wide symbols
    [ $# -eq 2 ] || test "$(flash "${names[@]/%/_p$3}" "$core")" -le $((size + 32))
}

test_linking() {
    check "$LIBC: the explicit API leaves the standard names to the C library" beside_the_c_library
    check "$LIBC: -lfastm gives every standard name" \
        runs_ours whose_main.o whose.o -L"${shim%/*}" -lfastm "$core" -lm
    check "$LIBC: special values and MPFR's cases, by the standard names" passes_cases '' 3
    check "$LIBC: after the C library it is bypassed, and the manual's check shows it" wrong_order
    check "$LIBC: j0, cexp and a later library get the same functions" one_call_brings_all
    check "$LIBC: the manual's -u serves an application with no call of its own" no_call_of_its_own
    check "$LIBC: an LTO application, and folding into sincos" lto_application
    # Debian has no C++ library for RISC-V.
    [ "$HOST" != arm-none-eabi ] || check "$LIBC: C++'s std::sin" cplusplus
    check "$LIBC: a patched C library needs no -lfastm" patched_c_library
}

has_precisions() {
    [[ " $PRECISIONS " == *" $1 "* && " $PRECISIONS " == *" $2 "* ]]
}

# test_board NAME 'PRECISIONS' [newlib] [nano]
test_board() {
    local others=("${@:3}")
    use_board "$1"
    if ! is_wide; then
        PRECISIONS=$2
    elif [ "$HOST" = arm-none-eabi ]; then
        others=(newlib nano)
    fi
    use_libc picolibc
    shim=$SCRATCH/picolibc/lib/libfastm.a
    check "$1: builds for picolibc without a warning" build_library lib/libfastm{,-extra,-core}.a
    check 'it calls nothing in libm, and no soft-float helper' is_self_contained "$shim" "$extra" "$core"
    test_linking
    for precision in $PRECISIONS; do
        check "special values and MPFR's cases at precision $precision" \
            passes_cases "_p$precision" "$precision"
    done
    check 'the cases catch too few digits' too_few_digits_fail
    check 'array functions' array_functions
    check 'functions that are not called take no flash' pays_only_for_its_calls
    ! has_precisions 7 14 || check 'float pays no flash for wider types' pays_for_no_wider_type f 7 14
    if has_precisions 20 23; then
        check 'float pays for no wider type within 1 ULP' pays_for_no_wider_type f 20
        check 'nor does double pay for long double' pays_for_no_wider_type '' 20
        check 'even when it is correctly rounded' pays_for_no_wider_type '' 23
    fi

    # The library uses nothing of a C library but its headers, so one board builds it again.
    for libc in "${others[@]}"; do
        use_libc "$libc"
        if [ "$1 $libc" = 'm4f newlib' ]; then
            shim=$SCRATCH/newlib/lib/libfastm.a
            check "$1: builds for newlib without a warning" build_library lib/libfastm.a
        fi
        test_linking
    done
}
