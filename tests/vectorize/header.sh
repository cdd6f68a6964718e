#!/bin/bash
# <fastm/vectorize.h>: plain loops call our vector names and get the scalar's bits, and other code
# and other compilers do not notice it.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"
# shellcheck source=tests/linux/vectorise.sh
. "$SOURCE_DIR/tests/linux/vectorise.sh"
here=$SOURCE_DIR/tests/vectorize
header=(-I"$SOURCE_DIR/libfastm/include" -include fastm/vectorize.h)

# has_scalar_bits OBJECT LIBRARY...
has_scalar_bits() {
    [ -e loops_main.o ] || cc_with_build_flags -c "$LINKING/loops_main.c"
    cc_with_build_flags loops_main.o "$@" -lfastm-core -lm -o program
    ./program
}

# standard_names LEVEL COMPILER_AND_FLAGS...
standard_names() {
    vectorise_plainly "$1" '' "${@:2}"
    has_scalar_bits plain.o -lfastm{,-extra}
}

# explicit_names LEVEL COMPILER_AND_FLAGS...
explicit_names() {
    vectorise_plainly "$1" fastm_ "${@:2}" -DEXPLICIT
    has_scalar_bits plain.o
}

# The header calls no vector sincos, but other compilers may.
explicit_sincos() {
    vectorise "$1"
    call_explicit_names "loops-$1.o"
    has_scalar_bits "loops-$1.o"
}

if is_x86_64; then
    base=b levels=(b:sse2 c:avx d:avx2 e:avx512f)
else
    base=n levels=(n:asimd)
fi
for row in "${levels[@]}"; do
    level=${row%:*} unit=${row#*:}
    if grep -qw "$unit" /proc/cpuinfo; then
        check "$unit: the standard names" standard_names "$level" gcc "${header[@]}"
        check "$unit: the fastm_ names" explicit_names "$level" gcc "${header[@]}"
        [ "$level" = n ] || check "$unit: fastm_sincos's vector names" explicit_sincos "$level"
    else
        skip "$unit loops" "this CPU lacks $unit"
    fi
done

check 'GNU C, after <math.h>' standard_names $base gcc -DINCLUDE_LAST
check 'ISO C, after <math.h>' standard_names $base gcc -std=c99 -pedantic -DINCLUDE_LAST
check 'with -ffast-math too' standard_names $base gcc -ffast-math -DINCLUDE_LAST
check 'std::sin, before <cmath>' standard_names $base g++ -std=c++20 -pedantic "${header[@]}"
check 'std::sin, after <cmath>' standard_names $base g++ -DINCLUDE_LAST
check 'std::sin in C++98' standard_names $base g++ -std=c++98 -DFASTM_ONLY_TRIG -DINCLUDE_LAST
check 'the fastm_ names in C++' explicit_names $base g++ -DINCLUDE_LAST
check 'FASTM_NO_STANDARD_NAMES keeps the fastm_ names' \
    explicit_names $base gcc -DFASTM_NO_STANDARD_NAMES "${header[@]}"

with_lto() {
    gcc -O3 -flto -DFASTM_EXTRA "${TEST_FLAGS[@]}" "${header[@]}" -c "$here/plain_loops.c"
    gcc -O3 -flto -r -flinker-output=nolto-rel plain_loops.o -o plain.o
    calls_vector_names plain.o $base ''
    has_scalar_bits plain.o -lfastm{,-extra}
}
check 'with -flto' with_lto

# Without -lfastm-extra these names would be libmvec's.
leaves_extras_alone() {
    gcc -O3 "${TEST_FLAGS[@]}" "${header[@]}" -c "$here/plain_loops.c"
    calls_vector_names plain_loops.o $base '' TRIG
}
check 'without FASTM_EXTRA, only the trigonometry' leaves_extras_alone

# The build of a project that gives every file the header.
# single_file FLAG...
single_file() {
    gcc -O1 -Wall -Wextra -Werror "${header[@]}" -DFASTM_PRECISION=3 -DFASTM_FORCE_plain "$@" \
        -c "$SOURCE_DIR/shim/fastm.c"
    vectorise_plainly $base fastm_ gcc -DEXPLICIT "${header[@]}" "$@"
    gcc "${TEST_FLAGS[@]}" "$LINKING/loops_main.c" plain.o fastm.o -lm -o program
    ./program
}
check "the single file has the fastm_ names' vector forms" single_file -DFASTM_ONLY_TRIG
! is_wide || check "and the extra functions' too" single_file
! is_wide || check 'and has them without the standard names' single_file -DFASTM_NO_STANDARD_NAMES -DFASTM_ONLY_TRIG

# changes_nothing COMPILER_AND_FLAGS...
changes_nothing() {
    "$@" "${TEST_FLAGS[@]}" -S "$here/plain_loops.c" -o without.s
    "$@" "${TEST_FLAGS[@]}" "${header[@]}" -S "$here/plain_loops.c" -o with.s
    diff <(tr -d 0-9 <without.s) <(tr -d 0-9 <with.s) # Labels are numbered differently.
}
while read -ra command; do
    check "no effect under ${command[*]}" changes_nothing "${command[@]}"
done <<'END'
gcc -O0
gcc -Os
gcc -O3 -frounding-math
gcc -O3 -DFASTM_NO_STANDARD_NAMES
clang -O3
clang++ -O3 -x c++
arm-none-eabi-gcc -O3
END

# spares_bystander COMPILER_AND_FLAGS...
spares_bystander() {
    "$@" -O3 -Wall -Wextra -pedantic -Wredundant-decls -Wshadow -Werror "${header[@]}" \
        "$here/bystander.c" -lm -o bystander
    ./bystander
}
while read -ra command; do
    check "other code works under ${command[*]}" spares_bystander "${command[@]}"
done <<'END'
gcc -std=c89
gcc -std=gnu2x -fno-builtin
musl-gcc
clang
g++ -std=c++11
g++ -fno-inline
END

# compiles LANGUAGE TEXT FLAG...
compiles() {
    gcc -O3 -Wall -Werror -I"$SOURCE_DIR/libfastm/include" "${@:3}" -x "$1" -c - -o text.o <<<"$2"
}
check 'after <tgmath.h>' compiles c $'#include <tgmath.h>\n#include <fastm/vectorize.h>'

# vectorises_roots LANGUAGE TEXT: by the CPU's instruction, with no call that would set errno.
vectorises_roots() {
    compiles "$1" "$2"'
        void f(float *__restrict a, double *__restrict b, const float *x)
        { for (int i = 0; i < 64; i++) { a[i] = sinf(sqrtf(x[i])); b[i] = sqrt(b[i]); } }' "${header[@]}"
    llvm-nm -ju text.o >calls
    grep '^_ZGV.*sinf' calls
    fails grep sqrt calls
}
check 'a loop with a square root in it' vectorises_roots c '#include <math.h>'
check 'and with std::sqrt' vectorises_roots c++ $'#include <cmath>\n#define sqrtf std::sqrt'
check 'in assembly' compiles assembler-with-cpp nop "${header[@]}"
check "beside a program's own sincos" compiles c \
    'static void sincos(double x, double *s, double *c) { *s = *c = x; } void *used = sincos;' \
    "${header[@]}"
check 'in ISO C, beside any sincos' compiles c 'int sincos;' -std=c11 "${header[@]}"

finish
