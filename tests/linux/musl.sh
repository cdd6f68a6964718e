#!/bin/bash
# musl, whose loader knows no IFUNC and whose libc.a holds the mathematics.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"
lib=$SCRATCH/musl/lib

builds() {
    build_in musl 'lib/libfastm.a lib/libfastm.so lib/libfastm-core.a PRECISIONS=3 FAMILIES=trig' \
        CC=musl-gcc CFLAGS=-Og --with-precision=3
    compile_whose musl-gcc
    # whose.c is copied into other projects, so it has its own list of the names in every libm.
    equal "$(function_names TRIG | grep -vxFf <(llvm-nm -ju whose.o && function_names WEAK && function_names UNNAMED))" ''
    musl-gcc "${TEST_FLAGS[@]}" -fno-builtin -c "$LINKING/indirect.c"
}
check 'the library builds with musl-gcc' builds

# runs PROGRAM ARGUMENT...
runs() {
    musl-gcc -o "$@" "$lib/libfastm-core.a" -lm
    "./$1"
}

check "without the shim, a program gets musl's functions" not_ours runs plain whose_main.o whose.o
check 'preloaded' env LD_PRELOAD="$lib/libfastm.so" ./plain
check 'linked dynamically' runs dynamic whose_main.o whose.o -L"$lib" -Wl,-rpath,"$lib" -lfastm
check 'linked statically' runs static -static whose_main.o whose.o -L"$lib" -lfastm
check 'statically, cexp, j0 and carg use it too' \
    runs indirect -static indirect.o -Wl,--whole-archive "$lib/libfastm.a" -Wl,--no-whole-archive

patched() {
    mkdir patched
    "$BUILD_DIR/bin/fastm-patch-libm" --with "$lib/libfastm.a" --output patched/libc.a \
        "/usr/lib/$(uname -m)-linux-musl/libc.a"
    runs from-patched -static whose_main.o whose.o -Lpatched
    only_ours from-patched
}
check 'a patched libc.a' patched

finish
