#!/usr/bin/env bash
# The frozen bits are still those of the records, in every binade and at every threshold. By hand,
# arguments such as trig/narrow-p7 choose what is checked.
# shellcheck source=tests/reproducible/frozen/common.sh
. "$SOURCE_DIR/tests/reproducible/frozen/common.sh"

# has_recorded_bits RECORD VARIANT
has_recorded_bits() {
    build_library "$SOURCE_DIR" "$1" "$2"
    functions_of "$1" | ./sweep digests ./library.so | diff <(recorded "$1" "${2#*-p}") -
}

# Precision 23 differs from 20 only in the types wider than double.
if [ $# -eq 0 ] && is_wide; then
    set -- fixed/{native,integer,narrow}-p14 {trig,extra}/{native,integer,narrow}-p{3,5,7,12,14,20,23}
elif [ $# -eq 0 ]; then
    set -- fixed/{native,narrow}-p14 {trig,extra}/{native-p{3,5,7,12,14,20},narrow-p20,integer-p14}
fi

check 'the sweep builds' build_sweep
for subject; do
    check "$subject has the recorded bits" has_recorded_bits "${subject%/*}" "${subject#*/}"
done
finish
