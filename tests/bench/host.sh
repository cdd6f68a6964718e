#!/bin/bash
# The host benchmark covers the library's list, and its report judges rightly. No time is tested.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
bench=$SOURCE_DIR/bench

builds() {
    mkdir bench
    ln -s "$BUILD_DIR/lib" lib
    # shellcheck disable=SC2086 # CFLAGS is a list.
    $CC $CFLAGS -O0 -D_GNU_SOURCE -o speed "$bench"/{speed,contenders,ranges}.c \
        "$SOURCE_DIR"/tools/common/*.c -ldl -lm
    $CC -O0 -fPIC -shared -o bench/timed_loops.so "$bench/timed_loops.c"
}
check 'the benchmark has arguments for every function in the list' builds

speed() {
    ./speed --rounds 1 --peers '' "$@" 2>errors
}

times_every_function() {
    speed --ranges random --peers glibc scalar . "$PRECISION" >all.csv
    equal "$(awk -F, '$6 == "fastm" { print $2 }' all.csv | sort -u)" \
        "$(sh "$SOURCE_DIR/build-aux/functions.sh" --rows | awk '!/UNNAMED/ { print $1 }' | sort)"
    contains "$(python3 -B "$bench/report.py" all.csv)" 'scalar, extras, float and double, latency on random'
}
check 'it times every standard name' times_every_function

takes_only_own_functions() {
    echo 'double cos(double); double sin(double x) { return cos(x); }' |
        $CC -fno-builtin -fPIC -shared -o sine.so -x c - -lm
    equal "$(speed --functions sin,cos --ranges zero --library mine=./sine.so scalar . |
        awk -F, '$6 == "mine" { print $2 }' | sort -u)" sin
}
check "a library is not credited with libm's functions" takes_only_own_functions

refuses() {
    local message=$1
    shift
    fails speed "$@" scalar .
    contains "$(cat errors)" "$message"
}
check 'it names an unknown function' refuses "no function 'sine'" --functions sin,sine
check 'it names a library that is missing' refuses absent.so --library a=./absent.so
check 'it asks for the name of a library' refuses NAME=PATH --library ./sine.so

# Over glibc, fmod is at 4 and hypot at 0.8. Their mean, 1.789, passes in latency alone.
judges() {
    echo form,function,suffix,input,measure,library,precision,ns,family >made.csv
    for measure in throughput latency; do
        printf "scalar,%s,,small,$measure,%s,%s,%s,extra\n" \
            fmod fastm 14 1 fmod glibc '' 4 hypot fastm 14 5 hypot glibc '' 4
    done >>made.csv
    local report
    report=$(python3 -B "$bench/report.py" made.csv | tr -s ' ')
    contains "$report" 'small, throughput 1.789x of 2 target 2.00x MISSED'
    contains "$report" 'small, latency 1.789x of 2 target 1.30x met'
    contains "$report" 'lowest 0.800x of 4 target 0.90x MISSED 2 under: hypot small'
}
check 'the report marks targets as met or MISSED' judges

finish
