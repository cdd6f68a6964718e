# shellcheck shell=bash disable=SC2016 # Single quotes hold commands for an inner shell.
# fastm run.
# shellcheck source=tests/command/common.sh
. "$SOURCE_DIR/tests/command/common.sh"

compile calls calls -lm -pthread

# shim PRECISION
shim() {
    realpath "$BUILD_DIR/lib/fastm/libfastm-p$1.so"
}

AT_3=$(LD_PRELOAD=$(shim 3) ./calls print)

every_precision() {
    local precision
    for precision in $PRECISIONS; do
        ends 0 fastm run -p "$precision" -- ./calls print
        equal "$(cat out err)" "$(LD_PRELOAD=$(shim "$precision") ./calls print)"
    done
    ends 0 fastm run --precision=3 ./calls print
    equal "$(cat out err)" "$AT_3"
    [[ $AT_3 == 0.84* ]]
    fails equal "$AT_3" "$(./calls print)"
}
check "each precision gives its own library's results" every_precision

only_the_shim() {
    equal "$(fastm run printenv LD_PRELOAD)" "$(shim "${PRECISION:?}")"
    export ASAN_OPTIONS=verify_asan_link_order=0:detect_leaks=0
    equal "$(diff <(env -u _) <(fastm run -p 5 env -u _) | grep '^[<>]')" "> LD_PRELOAD=$(shim 5)"
}
check "the shim is all that is added, at the configured precision by default" only_the_shim

extra_functions() {
    equal "$(fastm run -p 3 ./calls extras)" "$(./calls extras)"
    ends 0 fastm run -p 3 --extra ./calls print extras
    equal "$(cat out err)" "$AT_3"$'\n'"$(LD_PRELOAD=$BUILD_DIR/lib/fastm/libfastm-extra-p3.so ./calls extras)"
    fails equal "$(tail -n 1 out)" "$(./calls extras)"
    equal "$(fastm run -p 3 --extra fastm run -p 12 printenv LD_PRELOAD)" "$(shim 12)"
}
check "the extra functions are replaced on request only" extra_functions

existing_preload() {
    equal "$(LD_PRELOAD=libm.so.6 fastm run -p 3 printenv LD_PRELOAD)" "$(shim 3):libm.so.6"
    equal "$(LD_PRELOAD=libm.so.6 fastm run -p 3 ./calls print)" "$AT_3"
    equal "$(fastm run -p 3 fastm run -p 12 printenv LD_PRELOAD)" "$(shim 12)"
}
check "an existing LD_PRELOAD is kept, but cannot hide the shim" existing_preload

arguments() {
    equal "$(fastm run bash -c 'printf "[%s]" "$@"' name -p 'a b' '' '*' '$HOME' -- --help)" \
        '[-p][a b][][*][$HOME][--][--help]'
    equal "$(fastm run sh -c 'echo $0')" sh
}
check "arguments arrive unchanged" arguments

streams() {
    ends 42 fastm run sh -c 'cat; echo error >&2; echo extra >&3; exit 42' <<<input 3>extra
    equal "$(cat out) $(cat err) $(cat extra)" "input error extra"
    equal "$(fastm run sh -c 'ls /proc/$$/fd')" "$(sh -c 'ls /proc/$$/fd')"
}
check "streams and exit status are the program's" streams

signals() {
    fastm run sh -c 'echo $$ >id; exec sleep 100' &
    await id
    equal "$(cat id)" $!
    kill -USR1 $!
    ends $((128 + $(kill -l USR1))) wait $!
    trap '' HUP
    equal "$(fastm run sh -c 'grep -E "^Sig(Ign|Blk)" /proc/self/status')" \
        "$(sh -c 'grep -E "^Sig(Ign|Blk)" /proc/self/status')"
}
check "the program takes over the process, with its signals" signals

scripts() {
    printf '#!/usr/bin/env sh\n./calls "$1"\n' >with-line
    printf './calls "$1"\n' >without-line
    chmod +x with-line without-line
    equal "$(fastm run -p 3 ./with-line print)" "$AT_3"
    equal "$(fastm run -p 3 ./without-line print)" "$AT_3"
}
check "scripts and their children get the shim" scripts

through_the_loader() {
    local loader
    loader=$(readelf -l calls | sed -n 's/.*interpreter: \(.*\)]/\1/p')
    ends 0 fastm run -p 3 "$loader" ./calls print
    equal "$(cat out err)" "$AT_3"
}
check "the loader is not taken for a static program" through_the_loader

no_effect() {
    ends 0 fastm run true
    equal "$(cat err)" "fastm: true makes no trig call, so preloading changes nothing"
    echo 'double sin(double x) { return x; }' >own.c
    compile own calls own.c -lm -pthread
    ends 0 fastm run ./own print
    contains "$(cat err)" "contains trig functions of its own"
}
check "a program that preloading cannot change is pointed out" no_effect

address_sanitizer() {
    export ASAN_OPTIONS=detect_leaks=0
    equal "$(fastm run printenv ASAN_OPTIONS)" verify_asan_link_order=0:detect_leaks=0
    CC=gcc compile sanitized calls -fsanitize=address -lm -pthread
    ends 0 fastm run -p 3 ./sanitized print
    equal "$(cat out err)" "$AT_3"
    ends 0 fastm run -p 3 sh -c './sanitized print; true'
    equal "$(cat out err)" "$AT_3"
    ends 0 fastm audit --json report.json ./sanitized print
    holds '.calls == 1'
    ends 0 fastm tune --runs 2 --precisions 3,14 ./sanitized print
    advises "precision 14 and all higher"
}
check "run, audit and tune take a program built with AddressSanitizer" address_sanitizer

moved_prefix() {
    copy_prefix first 5 12
    mv first second
    ln -s second/bin/fastm link
    equal "$(./link run -p 12 printenv LD_PRELOAD)" "$(pwd -P)/second/lib/fastm/libfastm-p12.so"
    refuses 2 "choose one of: 5 12" ./link run -p 7 true
}
check "a moved prefix and a link to the command work, with the precisions found there" moved_prefix

finish
