#!/usr/bin/env bash
# regenerate.sh OUTPUT [SCRIPT]...: runs the Sollya scripts, or those named, and writes each header
# at its path in OUTPUT, a copy of libfastm/. A script that fails leaves its old header in place.
# regenerate.sh --list: names the scripts.
set -eu -o pipefail
library=$(dirname "$(realpath "$0")")/..

# header_of SCRIPT: the path that its first line says it prints. The other files are shared parts.
header_of() {
    sed -n '1s|^// Prints \([a-z_/]*\.h\).*|\1|p' "$library/generator/$1.sollya"
}

list_scripts() {
    basename -s .sollya "$library"/generator/*.sollya | while read -r script; do
        [ -z "$(header_of "$script")" ] || echo "$script"
    done
}

# write PATH TEXT
write() {
    mkdir -p "$(dirname "$output/$1")"
    printf '%s\n' "$2" >"$output/$1"
}

if [ "${1-}" = --list ]; then
    list_scripts
    exit
fi
output=$(realpath "${1:?usage: regenerate.sh OUTPUT [SCRIPT]...}")
scripts=("${@:2}")
[ $# -gt 1 ] || mapfile -t scripts < <(list_scripts)
cd "$library"
for script in "${scripts[@]}"; do
    header=$(sollya "generator/$script.sollya" </dev/null)
    if grep -E '^Warning|^#error .*budget|(^| )error[,;]?$' <<<"$header" >&2; then
        echo "$script.sollya failed" >&2
        exit 1
    fi
    write "$(header_of "$script")" "$header"
done

# The public header stands alone, so it spells out the ladder: a line for each precision.
write include/fastm.h "$(awk '
    NR == FNR { if (split($0, row, /^ *rung\(|,/) > 2 && row[1] == "") ladder = ladder " " row[2]; next }
    !/^FASTM_DECLARE_PRECISION\(_p/ { print; next }
    ladder != "" {
        count = split(ladder, names, " ")
        for (i = 1; i <= count; i++) print "FASTM_DECLARE_PRECISION(_p" names[i] ")"
        ladder = ""
    }' generator/precisions.sollya include/fastm.h)"
