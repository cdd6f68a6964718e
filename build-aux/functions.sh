#!/bin/sh
# functions.sh [--rows] [VALUE]...: the names in libfastm/instance/function_list.h whose rows have
# every VALUE, such as TRIG or VECTORS, one on each line. With --rows, the whole rows.
set -eu
whole=0
if [ "${1-}" = --rows ]; then
    whole=1
    shift
fi
sed -n 's/^ *ROW(\(.*\), __VA_ARGS__).*/\1/p' "$(dirname "$0")/../libfastm/instance/function_list.h" |
    tr -d , | awk -v whole=$whole -v wanted="$*" '
        BEGIN { count = split(wanted, values, " ") }
        {
            for (i = 1; i <= count; i++)
                if (!index(" " $0 " ", " " values[i] " ")) next
            print whole ? $0 : $1
            found = 1
        }
        END {
            if (!found) print "functions.sh: no function has all of: " wanted >"/dev/stderr"
            exit !found
        }'
