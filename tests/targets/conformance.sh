#!/bin/bash
# The single file keeps the contract on each target, with the back end that suits it.
# shellcheck source=tests/targets/single-file.sh
. "$SOURCE_DIR/tests/targets/single-file.sh"

conforms_at() {
    compile_library "$COMPILER" "$1" -Wall -Wextra -Werror
    keeps_contract "$1" | tee output
    equal "$(tail -n 1 output)" "$CODE_PATH"
}

# By hand, the arguments choose the targets, and AT_PRECISIONS replaces their precisions.
names=("$@")
[ $# -gt 0 ] || mapfile -t names < <(table_rows "$TARGETS/table.txt" | cut -d '|' -f 1)
for name in "${names[@]}"; do
    use_target "$name"
    ! is_wide || TARGET_PRECISIONS=$PRECISIONS
    for precision in ${AT_PRECISIONS:-$TARGET_PRECISIONS}; do
        check "$name at precision $precision, by the $CODE_PATH path" conforms_at "$precision"
    done
done

# If these passed, so might anything. Each byte order has its own way to read the cases.
too_few_digits_fail() {
    compile_library "$COMPILER" 5 -O1
    fails keeps_contract 14 >output
    grep '^sin: wrong result' output
    grep '^exp: wrong result' output
}

# is_noticed SYMBOL SOURCE
is_noticed() {
    target_cc -x c -c - -o caller.o <<<"$2"
    fails is_self_contained caller.o >output
    grep "$1" output
}

# The shim is built for an IEEE long double, whose sine is __sinieee128.
keeps_glibcs_sinl() {
    use_target ppc64le
    target_cc -shared -fPIC -DFASTM_PRECISION=3 -DFASTM_ONLY_TRIG "$SOURCE_DIR/shim/shim.c" -o shim.so
    cat >sine.c <<'END'
#include <math.h>
#include <stdio.h>
int main(int one, char **unused) { printf("%.9f\n", (double)sinl(one / 2.0L)); }
END
    local abi
    for abi in ibm ieee; do
        "$HOST-gcc" -mabi=${abi}longdouble -Wno-psabi sine.c -lm -o $abi
        qemu-ppc64le -L "/usr/$HOST" -E LD_PRELOAD=./shim.so ./$abi >$abi.txt
    done
    equal "$(cat ibm.txt)" 0.479425539
    # Three digits are right, and the others show that the shim gave them.
    grep '^0\.479' ieee.txt
    fails grep 0.479425539 ieee.txt
}

if [ $# -eq 0 ]; then
    for name in wasm32 powerpc; do
        use_target $name
        check "$name: the cases catch too few digits" too_few_digits_fail
    done
    use_target m4f
    check 'a call to libm is noticed' is_noticed sinf 'float f(float x) { return __builtin_sinf(x); }'
    check 'and so is a double on a single-precision FPU' \
        is_noticed __aeabi_dmul 'float f(float x) { return (float)(x * 0.1); }'
    check "ppc64le: a program whose long double is a pair of doubles keeps glibc's sinl" keeps_glibcs_sinl
fi
finish
