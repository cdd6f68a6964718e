# shellcheck shell=bash
# What the command's test scripts share.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

PATH=$BUILD_DIR/bin:$PATH
PROGRAMS=$SOURCE_DIR/tests/command/programs
export LC_ALL=C TMPDIR=$SCRATCH/tmp
mkdir "$TMPDIR"
unset ASAN_OPTIONS
if is_sanitized; then
    # Sanitized libraries are preloaded into programs that are not, and whose leaks are not ours.
    export ASAN_OPTIONS=verify_asan_link_order=0:detect_leaks=0 UBSAN_OPTIONS=halt_on_error=1
fi

# compile OUTPUT PROGRAM FLAG...
compile() {
    $CC -D_GNU_SOURCE -I"$SOURCE_DIR/libfastm/include" -fno-builtin -o "$1" "$PROGRAMS/$2.c" "${@:3}"
}

# ends STATUS COMMAND...: leaves COMMAND's two streams in the files out and err.
ends() {
    local status=0
    "${@:2}" >out 2>err || status=$?
    equal "$status" "$1" || {
        cat out err
        return 1
    }
}

# refuses STATUS TEXT COMMAND...: a one-line error, and no other output.
refuses() {
    ends "$1" "${@:3}"
    contains "$(cat err)" "$2"
    equal "$(wc -l <err) $(head -c 7 err)$(cat out)" "1 fastm: "
}

# copy_prefix FOLDER PRECISION...: an installation with only those precisions.
copy_prefix() {
    local folder=$1 precision
    mkdir -p "$folder/bin" "$folder/lib/fastm"
    cp "$BUILD_DIR/bin/fastm" "$folder/bin"
    cp "$BUILD_DIR/lib/fastm/libfastm-audit.so" "$folder/lib/fastm"
    for precision in "${@:2}"; do
        cp "$BUILD_DIR"/lib/fastm/libfastm{,-extra}-p"$precision".so "$folder/lib/fastm"
    done
}

# exported LIBRARY
exported() {
    nm -D --defined-only "$1" | awk '$2 ~ /^[TW]$/ { sub(/@.*/, "", $3); print $3 }' | sort -u
}

# rows COLUMN-VALUE...: how many functions of the one list have those values.
rows() {
    sh "$SOURCE_DIR/build-aux/functions.sh" "$@" | wc -w
}

# shim_names LIBRARY...: those that the audit counts. pow10 and logp1 are only aliases.
shim_names() {
    local library
    for library; do exported "$library"; done | grep -Ev '^(fastm_|pow10|logp1|_ZGVs)' | sort
}

# holds FILTER: the jq filter is true of report.json. Without `input`, jq passes an empty file.
holds() {
    jq -en "input | $1" report.json >/dev/null || {
        echo "not true: $1"
        cat report.json
        return 1
    }
}

# row NAME FIELDS: those fields, as for cut, of a row of tune's table in the file out.
row() {
    sed -E 's/^ +//; s/  +/\t/g' out | awk -F '\t' -v name="$1" '$1 == name' | cut -f "$2"
}

# detail PRECISION: what stands under tune's table for it, on one line.
detail() {
    awk -v name="$1:" '/^ *[0-9]+: / { is_it = $1 == name; $1 = ""; if (is_it) printf "%s", $0; next }
        !/^ / { is_it = 0 }
        is_it { $1 = $1; printf " %s", $0 }' out | cut -c 2-
}

advises() {
    contains "$(tail -n 1 out)" "$1"
}

# fits FILE: it has text, in at most 80 columns.
fits() {
    awk 'length > 80 { print "too long: " $0; exit 1 } END { if (!NR) exit 1 }' "$1"
}

# has_ended FILE: the process whose ID is there.
has_ended() {
    [ "$(cat "$1")" -gt 1 ]
    fails kill -0 "$(cat "$1")"
}

# await FILE: until something is written there.
await() {
    local tries
    for ((tries = 0; tries < 6000; tries++)); do
        [ ! -s "$1" ] || return 0
        sleep 0.01
    done
    return 1
}

no_temporary_files() {
    equal "$(ls -A "$TMPDIR")" ""
}
