#!/bin/bash
# The shim and the extra functions, as configured and at every precision, with the explicit API
# beside them.
# shellcheck source=tests/conformance/common.sh
. "$SOURCE_DIR/tests/conformance/common.sh"

errno=--no-errno
if getconf GNU_LIBC_VERSION >/dev/null; then
    errno=
fi

# libraries_conform FOLDER SUFFIX OPTION...
libraries_conform() {
    passes "bound correct-rounding special-value landmark peak ends one-ray seam flat-peak underflow
        one-answer lanes vector-file" \
        "${@:3}" $errno --count 600 --core "$BUILD_DIR/lib/libfastm-core.so" \
        --vectors "$SOURCE_DIR/tests/conformance/pitfalls.tsv" \
        --extra-library "$BUILD_DIR/$1/libfastm-extra$2.so" "$BUILD_DIR/$1/libfastm$2.so"
    equal "$(grep -Ec '^[a-z2]+pi(f|l|f128)? +ok' <<<"$output")" 28
}

check "the configured libraries conform" \
    libraries_conform lib "" --precision "$PRECISION" --float-precision "$FLOAT_PRECISION"
skipped=$(sed -n 's/^vector names skipped.*: //p' .output)
for unit in $skipped; do
    skip "the $unit vector names" "this CPU lacks the unit"
done

# is_checked_elsewhere PRECISION: the configured libraries are linked from the objects of their
# precision, and `./dev check` gives the sanitized build some objects from the plain one.
is_checked_elsewhere() {
    [ "$1 $1" = "$PRECISION $FLOAT_PRECISION" ] ||
        { is_sanitized && ! nm -D "$BUILD_DIR/lib/fastm/libfastm-p$1.so" | grep __asan >/dev/null; }
}

for n in $PRECISIONS; do
    if ! is_checked_elsewhere "$n"; then
        check "precision $n conforms" libraries_conform lib/fastm "-p$n" --precision "$n" --seed "$n"
    fi
done
finish
