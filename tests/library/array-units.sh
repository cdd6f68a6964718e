#!/usr/bin/env bash
# The array functions on each x86-64 vector unit below this CPU's own, under emulation.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

arrays_pass_on() {
    local cpu=$1 unit=$2
    CK_FORK=no qemu-x86_64 -cpu "$cpu" "$BUILD_DIR/tests/unit/arrays" >results
    contains "$(grep '^ok' results)" ":$unit:"
    fails grep '^not ok' results
    grep '^1\.\.' results
}

for pair in qemu64:sse2 SandyBridge:avx Haswell:avx2; do
    if [ "$(uname -m)" = x86_64 ]; then
        check "the arrays are right with ${pair#*:}" arrays_pass_on "${pair%:*}" "${pair#*:}"
    else
        skip "the arrays are right with ${pair#*:}" 'not an x86-64 build'
    fi
done
finish
