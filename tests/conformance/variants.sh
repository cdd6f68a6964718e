#!/bin/bash
# Every other back end, built for the host. Each gets one precision, and in `make check-wide`
# all of them.
# shellcheck source=tests/conformance/common.sh
. "$SOURCE_DIR/tests/conformance/common.sh"

variant_conforms() {
    local backend=$1 precision=$2
    local shim=tests/variants/libfastm-$backend-p$precision.so
    local extras=tests/variants/libfastm-extra-$backend-p$precision.so
    # -O1 compiles in half the time. The emulators run these back ends at -O2.
    make -s -C "$BUILD_DIR" "$shim" "$extras" CFLAGS="$CFLAGS -O1"
    local options=(--firmware) host_rules=
    [ "$backend" != plain ] || options=() host_rules="flat-peak directed-rounding underflow one-ray"
    # The wide types always use integers, so a floating back end changes nothing in them.
    [[ $backend == integer || $backend == narrow ]] || options+=(--function 'float,double')
    passes "bound correct-rounding special-value landmark peak ends seam one-answer $host_rules" \
        --precision "$precision" --count 1500 --seed "10$precision" "${options[@]}" \
        --extra-library "$BUILD_DIR/$extras" "$BUILD_DIR/$shim"
}

while read -r backend chosen; do
    if is_wide; then
        chosen=$PRECISIONS
    fi
    for n in $chosen; do
        if [ "$backend" = fpu ] && ! grep -qw fma /proc/cpuinfo; then
            skip "$backend conforms at precision $n" "this CPU lacks FMA"
        else
            check "$backend conforms at precision $n" variant_conforms "$backend" "$n"
        fi
    done
done <<'END'
plain 20
fpu 23
unfused 12
integer 7
narrow 5
END
finish
