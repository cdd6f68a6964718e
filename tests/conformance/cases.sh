#!/bin/bash
# The header that --emit-cases prints.
# shellcheck source=tests/conformance/common.sh
. "$SOURCE_DIR/tests/conformance/common.sh"

# count_cases PRECISION: runs those of precision 7 on that library.
count_cases() {
    # shellcheck disable=SC2086 # CFLAGS is a list.
    $CC $CFLAGS -D_GNU_SOURCE -Wall -Wextra -Werror -DCASES="\"$PWD/cases.h\"" -o cases \
        "$SOURCE_DIR/tests/conformance/run-cases.c" "$BUILD_DIR/lib/fastm/libfastm-p$1.so" \
        -Wl,-rpath,"$BUILD_DIR/lib/fastm"
    read -r cases failed lax < <(./cases)
}

tells_precisions_apart() {
    conform --precision 7 --emit-cases >cases.h
    count_cases 7
    [ "$cases" -gt 1000 ]
    equal "$failed $lax" "0 0"
    count_cases 3
    [ "$failed" -gt 200 ]
}
check "the cases accept their own precision and reject a lower one" tells_precisions_apart

# has_row BITS WORDS: asinl(1) is exactly pi/2, and so does not underflow.
has_row() {
    conform --precision 5 --emit-cases --function asinl --long-double "$1" >cases.h
    grep -qF " 128, $2, $3, $3, /* 0x1p+0 */" cases.h
}
check "long double as binary64" has_row 64 "0x00000000, 0x3ff00000" "0x54442d18, 0x3ff921fb"
check "long double as x87" has_row 80 \
    "0x00000000, 0x80000000, 0x00003fff" "0x2168c235, 0xc90fdaa2, 0x00003fff"
check "long double as binary128" has_row 128 \
    "0x00000000, 0x00000000, 0x00000000, 0x3fff0000" "0xc51701b8, 0x8469898c, 0xb54442d1, 0x3fff921f"

# Kahan and McDonald's double, which is nearer to a multiple of pi/2 than any other.
has_hardest_double() {
    conform --precision 5 --emit-cases --function cos --all-binades >cases.h
    grep -qF '0x1.6ac5b262ca1ffp+849 */' cases.h
}
check "the hardest double of all is among the cases" has_hardest_double
finish
