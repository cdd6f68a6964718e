# shellcheck shell=bash
# What every test script sources. make sets SOURCE_DIR, BUILD_DIR, CC, CFLAGS, PRECISION,
# FLOAT_PRECISION and PRECISIONS. The script runs in SCRATCH, which is removed when it ends.
set -u -o pipefail
: "${SOURCE_DIR:?run this through make check}" "${BUILD_DIR:?run this through make check}"
# A test's own builds must not inherit the variables or job slots of the make that runs it.
unset MAKEFLAGS MFLAGS MAKELEVEL TESTS TEST_LOGS

SCRATCH=$(mktemp -d)
trap 'chmod -R u+w "$SCRATCH"; rm -rf "$SCRATCH"' EXIT
cd "$SCRATCH" || exit 1
tests_run=0

# check DESCRIPTION COMMAND...: passes if COMMAND succeeds. COMMAND runs in a subshell under
# `set -e`, so every line of a shell function is an assertion. Never call it in a condition.
check() {
    local description=$1 status
    shift
    tests_run=$((tests_run + 1))
    (
        set -e
        "$@"
    ) >"$SCRATCH/.output" 2>&1 </dev/null
    status=$?
    if [ "$status" -eq 0 ]; then
        echo "ok $tests_run - $description"
    else
        echo "not ok $tests_run - $description"
        tail -n 60 "$SCRATCH/.output" | sed 's/^/# /'
    fi
}

# skip DESCRIPTION REASON: only for what this CPU cannot run. A missing tool is a failure.
skip() {
    tests_run=$((tests_run + 1))
    echo "ok $tests_run - $1 # SKIP $2"
}

# The last line of every script: without it the run counts as cut short.
finish() {
    echo "1..$tests_run"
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
