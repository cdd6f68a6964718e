# shellcheck shell=bash
# What the scripts that check or record the frozen bits share.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
FROZEN=$SOURCE_DIR/tests/reproducible/frozen

build_sweep() {
    gcc -std=gnu11 -O2 "$FROZEN"/*.c -lmpfr -o sweep
}

# build_library TREE RECORD VARIANT FLAG...: library.so, which has the functions of that record.
# VARIANT is BACKEND-pN, where BACKEND is native, integer (32-bit CPUs) or narrow (Cortex-M0).
# Leaving out the types wider than double halves the time.
build_library() {
    local source=core.c family=-DFASTM_ONLY_${2^^} narrow_types=()
    [ "$2" != fixed ] || source=fixed.c
    [ "$(uname -m)" != x86_64 ] || narrow_types=(-mlong-double-64 -U__linux__)
    gcc -O1 -shared -fPIC "${narrow_types[@]}" -DFASTM_REPRODUCIBLE "$family" -DFASTM_FORCE_"${3%-*}" \
        -DFASTM_PRECISION="${3#*-p}" "${@:4}" "$1/libfastm/$source" -o library.so
}

# functions_of RECORD: its rows, which start with a function, a type and a shape.
functions_of() {
    grep -v -e '^#' -e '^function ' "$FROZEN/$1.txt"
}

# recorded RECORD PRECISION: a function and its digest on each line. Fixed point has one column.
recorded() {
    awk -v precision="$2" '
        /^#/ { next }
        $1 == "function" { for (i = 4; i <= NF; i++) if ($i == precision || $i == "any") column = i; next }
        { print $1, $column }' "$FROZEN/$1.txt"
}
