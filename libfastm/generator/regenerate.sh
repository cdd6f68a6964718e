#!/usr/bin/env bash
# regenerate.sh OUTPUT: runs every Sollya script, and writes its header at the same path in OUTPUT.
# A script that fails leaves its old header in place.
set -eu -o pipefail
output=$(realpath "${1:?usage: regenerate.sh OUTPUT}")
cd "$(dirname "$0")/.."

for script in *.sollya */coefficients.sollya; do
    header=$(sollya "$script" </dev/null)
    if grep -E '^Warning|^#error .*budget|(^| )error[,;]?$' <<<"$header" >&2; then
        echo "$script failed" >&2
        exit 1
    fi
    mkdir -p "$output/$(dirname "$script")"
    printf '%s\n' "$header" >"$output/${script%.sollya}.h"
done
