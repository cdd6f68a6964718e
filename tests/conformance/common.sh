# shellcheck shell=bash
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

conform() {
    "$BUILD_DIR/bin/fastm-conform" "$@"
}

exhaustive() {
    "$BUILD_DIR/bin/fastm-exhaustive" "$@"
}

# exits STATUS COMMAND...: leaves what COMMAND printed in $output.
exits() {
    local want=$1 status=0
    shift
    output=$("$@" 2>&1) || status=$?
    echo "$output"
    equal "$status" "$want"
}

# refused MESSAGE COMMAND...: exit status 2, and one line that contains MESSAGE.
refused() {
    local message=$1
    shift
    exits 2 "$@"
    contains "$output" "$message"
    equal "$(wc -l <<<"$output")" 1
}

# passes RULES ARGUMENT...: the library conforms, and each of RULES was in fact checked.
passes() {
    local rules=$1 rule
    shift
    exits 0 conform "$@"
    for rule in $rules; do
        grep -Eq "^$rule +[1-9][0-9]* +0$" <<<"$output"
    done
}

# breaks RULES DEFECT COMMAND...: RULES are in alphabetical order.
breaks() {
    local rules=$1
    export DEFECT=$2
    shift 2
    exits 1 "$@"
    equal "$(sed -n 's/^FAIL \([a-z-]*\):.*/\1/p' <<<"$output" | LC_ALL=C sort -u | xargs)" "$rules"
    equal "$(tail -n 1 <<<"$output")" "not conforming"
}

# with DEFECT COMMAND...
with() {
    DEFECT=$1 "${@:2}"
}

# run_cases PRECISION FUNCTIONS LIBRARY: builds cases-PRECISION, the program that firmware runs, with
# this library, and runs it.
run_cases() {
    local linking=$SOURCE_DIR/tests/linking
    conform --emit-cases --count 200 --precision "$1" --function "$2" >tables.h
    printf '#include "%s"\n' tables.h subjects.h >subjects.c
    gcc -D_GNU_SOURCE -I"$SOURCE_DIR/libfastm/include" -I"$linking" -o "cases-$1" subjects.c \
        "$linking/cases.c" "$PWD/$3" -lm
    "./cases-$1"
}

# fails_cases DEFECT MESSAGE [PRECISION]
fails_cases() {
    with "$1" exits 1 "./cases-${3:-7}"
    contains "$output" "$2"
}

build_honest() {
    ccache gcc -O1 -fPIC -fno-builtin -frounding-math -c "$SOURCE_DIR/tests/conformance/honest.c"
    gcc -shared -o honest.so honest.o -ldl
}

# build_broken SOURCE LIBRARY FLAG...: always with GCC, since only it makes vector forms.
build_broken() {
    gcc -O1 -fPIC -fno-builtin -frounding-math -fsignaling-nans -fopenmp-simd -S -o - \
        "${@:3}" "$SOURCE_DIR/tests/conformance/$1" | sed 's/v_lane_/v_/g' >broken.s
    gcc -shared -Wl,-Bsymbolic -o "$2" broken.s "$PWD/honest.so" -Wl,--no-as-needed -lm
}
