#!/bin/bash
# Some Intel CPUs take 160 cycles for each change between SSE's and AVX's encodings, if the caller
# left the upper halves dirty. So a call may change once, on the way in.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"

# most_changes LIBRARY NAME...: of any call, counted on the instructions that it runs.
most_changes() {
    objdump -d --no-show-raw-insn "$1" >listing
    ./encodings "$@" | awk '
        NR == FNR { if (/%[xy]mm/) encoding[$1] = $2 ~ /^v/ ? "AVX" : "SSE"; next }
        {
            changes = 0
            last = "SSE"
            for (i = 2; i <= NF; i++)
                if ($i in encoding && encoding[$i] != last) { changes++; last = encoding[$i] }
            if (changes > 1) print $1 " changes " changes " times" >"/dev/stderr"
            most = changes > most ? changes : most
        }
        END { print most }' listing -
}

# changes_once LIBRARY FAMILY
changes_once() {
    local names
    mapfile -t names < <(function_names --rows "$2" | awk '$NF != "UNNAMED" { print $1; print $1 "f" }')
    equal "$(most_changes "$BUILD_DIR/lib/fastm/$1" "${names[@]}")" 1
}

mixing_is_noticed() {
    echo 'void mixed(void) { __asm__("vaddsd %xmm0, %xmm0, %xmm0; addsd %xmm0, %xmm0"); }' |
        gcc -shared -fPIC -o mixed.so -x c -
    equal "$(most_changes ./mixed.so mixed)" 2
}

if is_x86_64 && grep -qw avx2 /proc/cpuinfo; then
    check 'the stepper builds' gcc "${TEST_FLAGS[@]}" -O1 "$SOURCE_DIR/tests/linux/encodings.c" -o encodings
    check 'a function that mixes them is noticed' mixing_is_noticed
    for n in $PRECISIONS; do
        check "the trigonometry at $n changes once" changes_once "libfastm-p$n.so" TRIG
        check "the extra functions at $n change once" changes_once "libfastm-extra-p$n.so" EXTRA
    done
else
    skip 'the encodings' 'this CPU lacks AVX2'
fi
finish
