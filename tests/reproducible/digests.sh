# shellcheck shell=bash disable=SC2034
# The table of digests. Users store these bits, so it must never change.
# shellcheck source=tests/targets/targets.sh
. "$SOURCE_DIR/tests/targets/targets.sh"
REPRODUCIBLE=$SOURCE_DIR/tests/reproducible

# digests_at PRECISION: a line for each function, of the trigonometry and then of the extras.
digests_at() {
    awk -v precision="$1" '
        /^#/ { next }
        $1 == "function" { for (i = 2; i <= NF; i++) if ($i == precision) column = i; next }
        { print $1, $column }' "$SOURCE_DIR"/docs/digests-v1{,-extra}.txt
}

# are_digests_at PRECISION: standard input is those lines, in any order.
are_digests_at() {
    sort | diff <(digests_at "$1" | sort) -
}
