#!/usr/bin/env bash
# cycles.sh [--functions 'NAME...'] PRECISION...: mean cycles on an ATmega328P in simavr at -Os, and
# flash with helpers, for avr-libc and for libfastm at each precision. The arguments are those of
# the other microcontrollers.
set -eu -o pipefail
root=$(dirname "$0")/../..
functions=$(sh "$root/build-aux/functions.sh" --rows | awk '$3 != "PAIR" { print $1 }')
if [ "${1-}" = --functions ]; then
    functions=${2:?--functions needs a list of names}
    shift 2
fi
: "${1:?usage: cycles.sh [--functions NAMES] PRECISION...}"
# shellcheck source=tests/avr/simavr.sh
. "$root/tests/avr/simavr.sh"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
compile=(avr-gcc -mmcu=atmega328p -std=gnu11 -Os -fno-builtin -fdata-sections)

# measure FUNCTION LIBRARY: prints its cycles and bytes, or dashes if the library lacks it.
measure() {
    if ! avr-nm --defined-only "$2" | awk -v name="$1" '$3 == name { found = 1 } END { exit !found }'; then
        echo - -
        return
    fi
    "${compile[@]}" "$scratch/timer.o" "$2" -Wl,--gc-sections -lm -o "$scratch/timed"
    "${compile[@]}" -nostartfiles "-Wl,--gc-sections,-u,$1" "$2" -o "$scratch/alone"
    echo "$(simulate atmega328p "$scratch/timed") $(avr-size "$scratch/alone" | awk 'NR == 2 { print $1 }')"
}

libraries=("$("${compile[@]}" -print-file-name=libm.a)")
for precision; do
    libraries+=("$scratch/p$precision.o")
    "${compile[@]}" -DFASTM_EXTRA -DFASTM_NO_EXPLICIT_NAMES "-DFASTM_PRECISION=$precision" \
        -c "$root/shim/fastm.c" -o "${libraries[-1]}"
done

printf '%-10s' cycles
printf '%9s' avr-libc "${@/#/p}" bytes avr-libc "${@/#/p}"
echo
for function in $functions; do
    spans=$(/usr/bin/python3 -B "$root/bench/mcu/arguments.py" "$function")
    "${compile[@]}" "-DFUNCTION=\"$function\"" "-DSPANS=$spans" -c "$root/bench/avr/cycles.c" -o "$scratch/timer.o"
    for library in "${libraries[@]}"; do
        measure "$function" "$library"
    done | awk -v name="$function" '
        { cycles = cycles sprintf("%9s", $1); bytes = bytes sprintf("%9s", $2) }
        END { printf "%-10s%s%9s%s\n", name, cycles, "", bytes }'
done
