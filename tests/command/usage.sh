# shellcheck shell=bash
# Help, bad usage, and the cases in which preloading cannot work.
# shellcheck source=tests/command/common.sh
. "$SOURCE_DIR/tests/command/common.sh"

compile calls calls -lm -pthread
compile static calls -static -lm -pthread

help_and_version() {
    local subcommand
    for subcommand in "" run audit tune info; do
        ends 0 fastm $subcommand --help
        contains "$(cat out)" "Usage: fastm run"
        fits out
    done
    ends 0 fastm --version
    grep -Eqx 'fastm \(libfastm\) [0-9]+\.[0-9]+\.[0-9]+' out
    refuses 125 "cannot write standard output" sh -c 'fastm --help >/dev/full'
}
check "--help and --version" help_and_version

manual() {
    local option options
    ends 0 groff -man -ww -Tascii -P-cbou "$SOURCE_DIR/tools/fastm/fastm.1"
    equal "$(cat err)" ""
    options=$(fastm --help | grep -o -- '--[a-z][a-z]*')
    for option in $options; do
        grep -w -- "$option" out
    done
}
check "the man page formats cleanly and has every option" manual

bad_usage() {
    refuses 2 "choose run, audit, tune or info" fastm
    refuses 2 "unknown subcommand 'walk?'" fastm $'walk\n'
    refuses 2 "unknown option '-p'" fastm -p 5
    refuses 2 "run has no option '--fast'" fastm run --fast -- true
    refuses 2 "audit has no option '-p'" fastm audit -p 5 -- true
    refuses 2 "option '-p' needs a value" fastm run -p
    refuses 2 "no precision '6'; choose one of: $PRECISIONS" fastm run -p 6 -- true
    refuses 2 "no precision '5x'" fastm run -p 5x -- true
    refuses 2 "--tolerance needs a number" fastm tune --tolerance 1% -- true
    refuses 2 "--tolerance needs a number" fastm tune --tolerance nan -- true
    refuses 2 "--tolerance must be 0 or at least" fastm tune --tolerance 1e-40 -- true
    refuses 2 "--absolute needs a number" fastm tune --absolute -1 -- true
    refuses 2 "--snr needs a number" fastm tune --snr 90dB -- true
    refuses 2 "--numbers needs plain" fastm tune --numbers german -- true
    refuses 2 "no precision '6'; choose one of: $PRECISIONS" fastm tune --precisions 3,6 -- true
    refuses 2 "no precision ''" fastm tune --precisions 3, -- true
    refuses 2 "cannot run 'cmp -s'" fastm tune --compare 'cmp -s' -- true
    refuses 2 "--compare takes the place of" fastm tune --compare cmp --snr 9 -- true
    refuses 2 "--runs needs a whole number" fastm tune --runs 1 -- true
    refuses 2 "--timeout needs more than 0" fastm tune --timeout 0 -- true
    refuses 2 "--file needs a regular file" fastm tune --file . -- true
    refuses 2 "--json needs a file name" fastm audit --json= -- true
    refuses 2 "one file at most" fastm info a b
}
check "bad usage is one line and status 2" bad_usage

# all_refuse STATUS TEXT COMMAND...
all_refuse() {
    local subcommand
    for subcommand in run audit tune; do
        refuses "$1" "$2" "${FASTM:-fastm}" $subcommand -- "${@:3}"
    done
}

# script NAME FIRST-LINE
script() {
    printf '%s\necho ran\n' "$2" >"$1"
    chmod +x "$1"
}

missing_command() {
    all_refuse 2 "no command given"
    all_refuse 127 "no-such-program: command not found" no-such-program
    all_refuse 127 "No such file" ./missing
    all_refuse 126 "Is a directory" ./tmp
    touch plain
    all_refuse 126 "Permission denied" ./plain
    PATH=$PATH:$PWD all_refuse 126 "Permission denied" plain
    script windows $'#!/bin/sh\r'
    all_refuse 127 "ends in a carriage return" ./windows
    compile lost calls -Wl,--dynamic-linker=/no/ld.so -lm -pthread
    refuses 127 "cannot run ./lost" fastm audit ./lost
    no_temporary_files
}
check "a command that is missing or cannot be run" missing_command

damaged() {
    head -c 2000 calls >short
    chmod +x short
    all_refuse 126 "damaged ELF file" ./short
}
check "a damaged program" damaged

static_programs() {
    all_refuse 126 "is statically linked" ./static print
    compile static-pie calls -static-pie -fPIE -lm -pthread
    all_refuse 126 "is statically linked" ./static-pie print
}
check "static programs are refused" static_programs

foreign_programs() {
    compile foreign load_plugin
    # Byte 18 holds the architecture: this is SPARC.
    printf '\002' | dd of=foreign bs=1 seek=18 conv=notrunc
    all_refuse 126 "is for another architecture" ./foreign
    compile musl load_plugin "-Wl,--dynamic-linker=/lib/ld-musl-$(uname -m).so.1"
    all_refuse 126 "uses musl" ./musl
}
check "another architecture or C library is refused" foreign_programs

setuid_programs() {
    local program=./setuid
    if [ "$(id -u)" -eq 0 ]; then
        install -o 65534 -m 4755 calls setuid
    else
        program=$(find /usr/bin -perm -4001 -user 0 -print -quit)
    fi
    all_refuse 126 "is setuid" "$program" --help
}
check "a setuid program is refused" setuid_programs

interpreters() {
    script direct "#!$PWD/static print"
    all_refuse 126 "its interpreter $PWD/static is statically linked" ./direct
    script nested "#! $PWD/direct"
    all_refuse 126 "static is statically linked" ./nested
    script through-env "#!/usr/bin/env -S A=1 static print"
    PATH=$PATH:$PWD all_refuse 126 "static is statically linked" ./through-env
    script circular "#!./circular"
    all_refuse 126 "too many levels" ./circular
}
check "a script is judged by its interpreter" interpreters

awkward_prefixes() {
    copy_prefix "a b" 7
    FASTM="a b/bin/fastm" all_refuse 125 "split that path at its space" ./calls print
    contains "$("a b/bin/fastm" info)" "cannot work"
    mv "a b" a:b
    FASTM=a:b/bin/fastm all_refuse 125 "split that path at its colon" ./calls print
    mv a:b "\$LIB"
    FASTM="\$LIB/bin/fastm" all_refuse 125 "would expand" ./calls print
}
check "a prefix that the loader would split or expand is refused" awkward_prefixes

damaged_installation() {
    copy_prefix broken 7
    truncate -s 1000 broken/lib/fastm/libfastm-p7.so
    refuses 125 "libfastm-p7.so: damaged ELF file" broken/bin/fastm run ./calls print
    refuses 125 "libfastm-p7.so: damaged ELF file" broken/bin/fastm tune ./calls print
    rm broken/lib/fastm/libfastm-audit.so
    refuses 125 "libfastm-audit.so: No such file" broken/bin/fastm audit ./calls print
}
check "a library that the loader would skip is an error" damaged_installation

bad_paths() {
    TMPDIR=/no/such refuses 125 "temporary folder in /no/such" fastm audit ./calls print
    refuses 125 "cannot write no/such.json" fastm audit --json no/such.json ./calls print
    refuses 125 "cannot write no/such.json" fastm tune --json no/such.json ./calls print
    refuses 125 "cannot write /dev/full" fastm audit --json /dev/full ./calls hardest
}
check "a file that cannot be written is an error" bad_paths

finish
