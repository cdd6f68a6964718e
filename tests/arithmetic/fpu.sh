#!/bin/bash
# The soft float's C, compiled for this machine, against its FPU.
# shellcheck source=tests/arithmetic/common.sh
. "$SOURCE_DIR/tests/arithmetic/common.sh"

# agrees TREE CASES FLAG...
agrees() {
    $CC -std=gnu11 "${@:3}" "$1/tests/arithmetic/against_fpu.c" -lm -o against_fpu && ./against_fpu "$2"
}

count=1000000
! is_wide || count=100000000
[ -z "${EVERY_FLOAT-}" ] || count=every-float
flags=(-O2)
! is_sanitized || flags+=(-fsanitize=undefined -fno-sanitize-recover)
check 'with a divider and a long multiplier, each result is right' agrees "$SOURCE_DIR" $count "${flags[@]}"
check 'and with neither' agrees "$SOURCE_DIR" $count "${flags[@]}" -DFASTM_FORCE_narrow

# is_caught FILE OLD NEW REPORT
is_caught() {
    spoil "libfastm/arithmetic/$1" "$2" "$3"
    fails agrees spoilt 100000 -O0 >report.txt
    grep "^$4 of .*: got" report.txt
}
check 'ties that round up are caught' is_caught format.h '((uint32_t)a & 1))' '1)' '.*'
check "a product's lost last bits are caught" \
    is_caught words.h '| ((uint32_t)low != 0)' '' fastm_soft_multiply_f64
check 'a subnormal result that is rounded twice is caught' \
    is_caught format.h 'subnormal.rest | (rest != 0)' 'subnormal.rest' '.*'
check 'a quotient that is a bit short is caught' \
    is_caught quotient.h '(second >> 5)' '(second >> 6 << 1)' fastm_soft_divide_f64
check 'a zero that is less than the other is caught' \
    is_caught compare.h 'a > b && !SOFT(is_zero)(a | b)' 'a > b' fastm_soft_less_f32
finish
