#!/usr/bin/env bash
# The frozen bits on all 2^32 inputs of each row of every.txt. The arguments, if any, choose the
# functions. A row takes up to a minute. What has passed is listed in the build folder and is not run
# again on the same code, so a run may be interrupted.
#
# A row without digests fails, and prints itself with them. TREE names other sources to take them from.
# shellcheck source=tests/reproducible/frozen/common.sh
. "$SOURCE_DIR/tests/reproducible/frozen/common.sh"
passed=$BUILD_DIR/exhaustive-bits.passed
touch "$passed"

# has_recorded_blocks FUNCTION TYPE SHAPE RECORD PRECISION DIGESTS
has_recorded_blocks() {
    local library=./$4-$5.so key digests
    if [ ! -e "$library" ]; then
        build_library "${TREE:-$SOURCE_DIR}" "$4" "native-p$5" -O2
        mv library.so "$library"
    fi
    key="$(cksum <"$library") $*"
    if ! grep -qFx "$key" "$passed"; then
        digests=$(echo "${@:1:3}" | ./sweep every "$library")
        equal "${*:1:5} ${digests#* }" "$*"
        echo "$key" >>"$passed"
    fi
}

check 'the sweep builds' build_sweep
while read -r function type shape record precision digests; do
    [[ $# -eq 0 || " $* " == *" $function "* ]] || continue
    check "$function at precision $precision" \
        has_recorded_blocks "$function" "$type" "$shape" "$record" "$precision" "$digests"
done < <(functions_of every)
finish
