# shellcheck shell=bash
# What every test script sources. make sets SOURCE_DIR, BUILD_DIR, CC, CFLAGS, PRECISION,
# FLOAT_PRECISION and PRECISIONS. The script runs in SCRATCH, which is removed when it ends.
set -u -o pipefail
: "${SOURCE_DIR:?run this through make check}" "${BUILD_DIR:?run this through make check}"
# A test's own builds must not inherit the variables or job slots of the make that runs it.
unset MAKEFLAGS MFLAGS MAKELEVEL TESTS TEST_LOGS
# `ccache COMPILER -c ...`, or CC="ccache gcc" for configure, shares an object among all the tests.
export CCACHE_DIR=${CCACHE_DIR:-$BUILD_DIR/tests/compiled} CCACHE_NOHASHDIR=1

SCRATCH=$(mktemp -d)
trap 'chmod -R u+w "$SCRATCH"; rm -rf "$SCRATCH"' EXIT
cd "$SCRATCH" || exit 1
tests_run=0
tests_failed=0

run_assertions() (
    set -e
    "$@"
)

# check DESCRIPTION COMMAND...: passes if COMMAND succeeds. COMMAND runs in a subshell under
# `set -e`, so every line of a shell function is an assertion. Never call it in a condition.
check() {
    local description=$1 status user system TIMEFORMAT='%0U %0S'
    shift
    tests_run=$((tests_run + 1))
    { time run_assertions "$@" >"$SCRATCH/.output" 2>&1 </dev/null; } 2>"$SCRATCH/.seconds"
    status=$?
    if [ "$status" -eq 0 ]; then
        echo "ok $tests_run - $description"
    else
        tests_failed=$((tests_failed + 1))
        echo "not ok $tests_run - $description"
        tail -n 60 "$SCRATCH/.output" | sed 's/^/# /'
    fi
    read -r user system < <(tail -n 1 "$SCRATCH/.seconds")
    [ $((user + system)) -lt 2 ] || echo "# that took $((user + system)) CPU seconds" >&2
}

# skip DESCRIPTION REASON: only for what this CPU cannot run. A missing tool is a failure.
skip() {
    tests_run=$((tests_run + 1))
    echo "ok $tests_run - $1 # SKIP $2"
}

# The last line of every script: without it the run counts as cut short.
finish() {
    echo "1..$tests_run"
    [ "$tests_failed" -eq 0 ]
}

# fails COMMAND...: use this, since `set -e` ignores `! COMMAND`.
fails() {
    if "$@"; then
        echo "succeeded, but should have failed: $*"
        return 1
    fi
}

# equal GOT WANT
equal() {
    [ "$1" = "$2" ] || {
        printf 'got:  %s\nwant: %s\n' "$1" "$2"
        return 1
    }
}

# contains TEXT PART
contains() {
    [[ $1 == *"$2"* ]] || {
        printf 'no "%s" in:\n%s\n' "$2" "$1"
        return 1
    }
}

# table_rows FILE: without comments and padding.
table_rows() {
    sed -E '/^(#|$)/d; s/ *\| */|/g' "$1"
}

# CI has time for every kind of check, but only for a choice of the targets, precisions and flags.
# `make check-wide` sets WIDE, and has time for all of them.
is_wide() {
    [ -n "${WIDE-}" ]
}

# chosen_rows FILE: of a table whose first column says ci or wide, this run's rows without it.
chosen_rows() {
    table_rows "$1" | sed -En "s/^(ci${WIDE:+|wide})\\|//p"
}

# function_names VALUE...: see build-aux/functions.sh.
# shellcheck disable=SC2120
function_names() {
    sh "$SOURCE_DIR/build-aux/functions.sh" "$@"
}

default_precision() {
    sed -n 's/^#define DEFAULT_PRECISION //p' "$SOURCE_DIR/libfastm/instance/ladder.h"
}

is_sanitized() {
    [[ $CFLAGS == *-fsanitize=* ]]
}

# preload_list LIBRARY: a value for LD_PRELOAD. ASan's runtime must come before its users.
preload_list() {
    if is_sanitized; then
        echo "$($CC -print-file-name=libasan.so) $1"
    else
        echo "$1"
    fi
}

# configure_in FOLDER ARGUMENT...: a fresh build folder that inherits no compiler or flags.
configure_in() {
    local folder=$1
    shift
    mkdir -p "$folder"
    (cd "$folder" && env -u CC -u CFLAGS "$SOURCE_DIR/configure" --disable-dependency-tracking "$@")
}
