#!/usr/bin/env bash
# demo.sh SHIM...: runs mawk, unmodified, with the system's libm and then with each shim preloaded.
set -eu -o pipefail
export LC_ALL=C
program='BEGIN { for (i = 0; i < 1e7; i++) s += atan2(sin(i), cos(i)) ^ 2; printf "%.17g", s }'

# measure SHIM: prints the seconds taken and the result. The loader splits LD_PRELOAD at spaces and
# colons, so the shim is named from its own folder.
measure() {
    local start=$EPOCHREALTIME result
    result=$(cd "$(dirname "$1")" && LD_PRELOAD=${1:+./${1##*/}} mawk "$program")
    echo "$start $EPOCHREALTIME $result" | mawk '{ print $2 - $1, $3 }'
}

printf "\nmawk '%s'\n\n" "$program"
{
    echo "libm $(measure '')"
    for shim; do
        echo "${shim##*/} $(measure "$shim")"
    done
} | mawk '
    NR == 1 {
        printf "%-16s %8s %9s  %-19s %s\n", "library", "time", "speed-up", "result", "relative difference"
        seconds = $2
        reference = $3
    }
    { printf "%-16s %6.3f s %8.2fx  %-19s %.1e\n", $1, $2, seconds / $2, $3, $3 / reference - 1 }'
