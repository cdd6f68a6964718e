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
