#!/usr/bin/env bash
# record.sh trig|extra|fixed [TREE]: rewrites that record with the bits of the source tree TREE, or
# of this one. A digest that a release had must come out the same, unless the inputs have changed,
# and then TREE is that release.
# shellcheck source=tests/reproducible/frozen/common.sh
. "$SOURCE_DIR/tests/reproducible/frozen/common.sh"
set -e
record=${1:?name a record: trig, extra or fixed} tree=${2:-$SOURCE_DIR}

# add_column TABLE: from lines of a function and its digest.
add_column() {
    awk 'NR == FNR { digest[$1] = $2; next } { print $0, digest[$1] }' - "$1" >wider
    mv wider "$1"
}

# replace_rows FILE TABLE
replace_rows() {
    grep -e '^#' -e '^function ' "$1" | cat - "$2" >new
    cp new "$1"
}

build_sweep
if [ "$record" = fixed ]; then
    functions_of fixed
else
    function_names --rows "${record^^}" | awk '{ print $1 "f float", $3 }'
    function_names --rows "${record^^}" | awk '{ print $1, "double", $3 }'
fi | awk '{ printf "%-10s %-6s %-6s\n", $1, $2, $3 >"rows"; printf "%-10s\n", $1 >"published" }'
cp rows table

read -ra header < <(grep '^function ' "$FROZEN/$record.txt")
for precision in "${header[@]:3}"; do
    build_library "$tree" "$record" "native-p${precision/any/14}"
    ./sweep digests ./library.so <rows | add_column table
    [ "$record" != extra ] || "$BUILD_DIR/bin/fastm-conform" --digests --extra ./library.so | add_column published
done
replace_rows "$FROZEN/$record.txt" table
[ "$record" != extra ] || replace_rows "$SOURCE_DIR/docs/digests-v1-extra.txt" published
