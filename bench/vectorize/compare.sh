#!/bin/bash
# compare.sh GLIBC_PROGRAM FASTM_PROGRAM ROUNDS: runs the two builds of user_loops.c in turn, and
# prints the speed-up from each loop's best time.
set -eu -o pipefail

if ! grep -qw avx2 /proc/cpuinfo; then
    echo 'This benchmark needs a CPU with AVX2.' >&2
    exit 1
fi
if [ "$(nm -u "$2" | grep -c '_ZGVd')" -ne 16 ]; then
    echo "$2 does not call AVX2's vector names. Only GCC vectorises these loops." >&2
    exit 1
fi

for ((round = 0; round < $3; round++)); do
    "$1" | sed 's/^/glibc /'
    "$2" | sed 's/^/fastm /'
done | awk '
    !($2 in has_loop) { has_loop[$2]; loop[++loops] = $2 }
    !($3 in has_range) { has_range[$3]; range[++ranges] = $3 }
    !(($1, $2, $3) in best) || $4 < best[$1, $2, $3] { best[$1, $2, $3] = $4 }
    END {
        print "Nanoseconds per element with glibc / with libfastm = speed-up. The target is 4.\n"
        printf "%-15s", ""
        for (j = 1; j <= ranges; j++) printf "%22s", range[j]
        for (i = 1; i <= loops; i++) {
            printf "\n%-15s", loop[i]
            for (j = 1; j <= ranges; j++) {
                theirs = best["glibc", loop[i], range[j]]
                ours = best["fastm", loop[i], range[j]]
                logarithms[j] += log(theirs / ours)
                printf "%8.2f /%5.2f =%5.1f", theirs, ours, theirs / ours
            }
        }
        printf "\n%-15s", "geometric mean"
        for (j = 1; j <= ranges; j++) printf "%22.1f", exp(logarithms[j] / loops)
        print ""
    }'
