# shellcheck shell=bash disable=SC2034
# What the soft-float tests share.
# shellcheck source=tests/firmware/boards.sh
. "$SOURCE_DIR/tests/firmware/boards.sh"
ARITHMETIC=$SOURCE_DIR/tests/arithmetic
HELPERS=$SOURCE_DIR/shim/soft_float.c

# spoil FILE OLD NEW: makes spoilt/, a copy of the sources in which one file has a fault.
spoil() {
    local text
    text=$(<"$SOURCE_DIR/$1")
    contains "$text" "$2" >/dev/null || equal "$1" "a file that holds $2"
    mkdir -p spoilt/{libfastm,shim,tests}
    cp -rf "$SOURCE_DIR"/libfastm/{arch,arithmetic} spoilt/libfastm
    cp -rf "$ARITHMETIC" spoilt/tests
    cp -f "$HELPERS" spoilt/shim
    chmod -R u+w spoilt
    printf '%s\n' "${text/"$2"/"$3"}" >"spoilt/$1"
}

# helpers_in FILE: a line for each floating-point helper that it defines, with "ours" or "theirs".
helpers_in() {
    llvm-nm --defined-only "$1" | awk '
        $2 ~ /^[tT]$/ && $3 ~ /^fastm_soft_/ && $3 != "fastm_soft_float_names" { ours[$1] }
        $3 ~ /^__(aeabi_(c?[fd][a-z0-9]+|u?[il]2[fd])|[a-z]+[sd]f([sd][fi])?[0-9]?)$/ { address[$3] = $1 }
        END { for (name in address) print name, address[name] in ours ? "ours" : "theirs" }' | sort
}

# prints_what_the_fpu_does ELF COUNT: it is a build of digests.c with that COUNT. Its own output is
# left in ELF.txt.
prints_what_the_fpu_does() {
    if [ ! -f "fpu-$2.txt" ]; then
        gcc -O1 -DCOUNT="$2" "$ARITHMETIC/digests.c" -o digests
        ./digests | grep -v '^open' >"fpu-$2.txt"
    fi
    emulate "$1" >"$1.txt"
    grep -v '^open' "$1.txt" | diff - "fpu-$2.txt"
}
