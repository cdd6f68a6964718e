#!/bin/bash
# The ways into a glibc program, and what can go wrong on each.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"
here=$SOURCE_DIR/tests/linux
lib=$BUILD_DIR/lib
shim=$lib/libfastm.so
core=$lib/libfastm-core.so

# links PROGRAM ARGUMENT...: the program that tells whose functions it got.
links() {
    cc_with_build_flags whose_main.o -o "$@"
}

needs() {
    readelf -d "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p' | xargs
}

unmodified() {
    compile_whose cc_with_build_flags -fPIC -O0
    links plain whose.o "$core" -lm
    not_ours ./plain
    equal "$(grep -cE '^(a?(sin|cos|tan)|atan2|sincos)[fl]? ' not-ours.txt)" 24
}
check "without the shim, a program gets glibc's functions" unmodified
check 'preloaded: every name, the _FloatN aliases too' preloaded "$shim" ./plain

linked() {
    links linked whose.o "$@"
    ./linked
}
check 'linked with -lfastm -lm' linked -lfastm -lfastm-core -lm
check 'linked with both static libraries' linked "$lib/libfastm.a" "$lib/libfastm-core.a" -lm
check "the static library's marks show which functions are ours" only_ours linked

wrong_order() {
    links misordered whose.o -lm -lfastm -lfastm-core
    not_ours ./misordered
}
check "-lm ahead of -lfastm gives glibc's, as the manual warns" wrong_order

only_a_library_calls() {
    cc_with_build_flags -shared whose.o -lfastm-core -lm -Wl,-z,now -o libcaller.so
    links kept -fuse-ld=bfd -lfastm-extra -lfastm ./libcaller.so -lm
    contains "$(needs kept)" 'libfastm-extra.so.0 libfastm.so.0'
    ./kept
}
check '--as-needed keeps the shims that only a later library calls' only_a_library_calls

# The program calls nothing of ours, and its library calls both families in both forms.
only_an_archive_calls() {
    local vector=_ZGVnN2v_
    ! is_x86_64 || vector=_ZGVdN4v_
    echo "void sin(void), cbrt(void), ${vector}sin(void), ${vector}exp(void);
        void wave(void) { sin(); cbrt(); ${vector}sin(); ${vector}exp(); }" | gcc -w -fno-builtin -c -x c - -o wave.o
    ar rcs libwave.a wave.o
    echo 'void wave(void); int main(void) { wave(); }' | gcc -c -x c - -o main.o
    gcc -static -fuse-ld="$1" main.o -L. -L"$lib" "${@:2}" -lwave -lm -o static
    llvm-nm static >symbols
    for name in sin cbrt "$vector"{sin,exp}; do
        equal "$(awk -v name="$name" '$3 == name || $3 == "fastm_shim_" name { print $1 }' symbols | uniq -c |
            awk '{ print $1 }')" 2
    done
}
if ! is_sanitized; then
    for linker in bfd gold lld; do
        check "so does a static link by $linker" only_an_archive_calls $linker -lfastm-extra -lfastm
    done
    check 'even after -lm' only_an_archive_calls bfd -lm -lfastm-extra -lfastm
fi

other_linkers() {
    links dropped -fuse-ld=gold ./libcaller.so -lfastm -lm
    not_ours ./dropped
    links kept -fuse-ld=gold ./libcaller.so -Wl,--push-state,--no-as-needed -lfastm -Wl,--pop-state -lm
    ./kept
}
check "gold drops the shared one, and the manual's flags keep it" other_linkers

binds_now() {
    readelf -d libcaller.so | grep -w NOW
    LD_BIND_NOW=1 preloaded "$shim" ./dropped 2>stderr
    equal "$(cat stderr)" ''
}
check 'preloaded under BIND_NOW, without a word from the loader' binds_now

from_a_constructor() {
    cc_with_build_flags -shared -fPIC "$here/constructor.c" whose.o "$core" -lm -o libearly.so
    cc_with_build_flags "$here/subnormals.c" -Wl,--no-as-needed ./libearly.so -o early
    preloaded "$shim" ./early >printed
    equal "$(cat printed)" '0 foreign names in a constructor'
}
check "a call from another library's constructor" from_a_constructor

concurrently() {
    [ -e concurrent ] ||
        cc_with_build_flags "$here/concurrent.c" whose.o -lfastm -lfastm-core -pthread -o concurrent
    for _ in 1 2 3; do
        ./concurrent "$1"
    done
}
check 'first calls from racing threads' concurrently threads
check 'calls from a signal handler that interrupts calls' concurrently signals

folds_into_sincos() {
    gcc -O2 "${TEST_FLAGS[@]}" -c "$LINKING/folded.c"
    equal "$(nm -u folded.o | awk '$2 !~ /^(fastm|_)/ { print $2 }' | xargs)" 'sincos sincosf'
    # ASan wraps sincos, which would make the shim look unneeded.
    cc_with_build_flags folded.o -Wl,--no-as-needed -lfastm -lfastm-core -lm -o folded
    ./folded
}
check 'sin and cos that GCC folds into sincos' folds_into_sincos

finite_names() {
    local version
    version=$(objdump -T "$($CC -print-file-name=libm.so.6)" |
        awk '$NF == "__asin_finite" { gsub(/[()]/, "", $(NF - 1)); print $(NF - 1) }')
    cc_with_build_flags -fno-lto -DFINITE_VERSION="\"$version\"" "$here/finite_names.c" "$core" -lm \
        -o finite
    test "$(./finite)" -gt 0
    equal "$(preloaded "$shim" ./finite)" 0
}
check "an older binary's __*_finite names" finite_names

from_cplusplus() {
    g++ -O2 "${TEST_FLAGS[@]}" -pedantic -c "$LINKING/standard_library.cc"
    cc_with_build_flags standard_library.o -lfastm -lfastm-core -lm -o cplusplus
    ./cplusplus
}
check '<cmath> and <fastm.h> from C++' from_cplusplus

# ASan refuses RTLD_DEEPBIND, so the sanitized run does without this test.
out_of_reach() {
    gcc -O1 -D_GNU_SOURCE -shared -fPIC "$here/unreached.c" -lm -o plugin.so
    gcc -O1 -D_GNU_SOURCE "$here/unreached.c" -lm -ldl -o unreached
    equal "$(preloaded "$lib/fastm/libfastm-p3.so" ./unreached ./plugin.so | xargs)" \
        'call:ours constant:libm dlsym:libm deepbind:libm cexp:libm'
    if is_x86_64; then
        echo 'long double f(long double x) { return __builtin_sinl(x); }' |
            gcc -O2 -ffast-math -S -x c - -o - | grep -w fsin
    fi
}
is_sanitized || check 'the calls that the manual says no shim reaches' out_of_reach

stands_alone() {
    for library in "$lib"/libfastm{,-core,-extra}.so "$lib"/fastm/libfastm{,-extra}-p*.so; do
        readelf -W --dyn-syms "$library" >symbols
        fails grep -w IFUNC symbols
        fails grep -w PROTECTED symbols
        is_sanitized || fails contains "$(needs "$library")" libm.so
    done
}
check 'no shared library has an IFUNC or a protected name, or needs libm' stands_alone

have_no_versions() {
    for library in "$lib"/fastm/*.so; do
        readelf -S "$library" >sections
        fails grep -w VERDEF sections
    done
}
check 'those for preloading have no symbol versions, and so serve any' have_no_versions

needs_glibcs_symbols() {
    configure_in unreadable --quiet
    fails make -s -C unreadable objects/versions.map READELF=false 2>stderr
    contains "$(cat stderr)" 'make READELF=PROGRAM'
    make -s -C unreadable objects/versions.map
    grep FASTM_1 unreadable/objects/versions.map
}
check "without glibc's symbols the build stops, and the remedy works" needs_glibcs_symbols

finish
