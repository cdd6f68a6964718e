#!/usr/bin/env bash
# The commands of the two guides work as they are printed, and do what the guides say.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
# shellcheck source=tests/packaging/sources.sh
. "$SOURCE_DIR/tests/packaging/sources.sh"

mkdir clone home
source_files | tar -C "$SOURCE_DIR" -cf - -T - | tar -C clone -xf -
chmod -R u+w clone
export HOME=$SCRATCH/home PYTHONDONTWRITEBYTECODE=1

# commands_of GUIDE
commands_of() {
    # shellcheck disable=SC2016 # The backquotes are Markdown's.
    sed -n '/^```sh$/,/^```$/{/^```/!p}' "$SOURCE_DIR/docs/$1"
}

# follow OUTPUT: runs the commands on standard input in the clone, and stops at the first to fail.
follow() {
    cat >commands.sh
    (cd clone && env -u CC -u CFLAGS bash -e ../commands.sh) 2>&1 </dev/null | tee "$1"
}

# Only the wide run compiles the whole library again. Otherwise this build is what gets installed.
the_linux_guide() {
    if is_wide; then
        commands_of guide-linux.md | follow linux.txt
    else
        make -s -C "$BUILD_DIR" install prefix="$HOME/.local" >/dev/null
        commands_of guide-linux.md | grep -v '^autoreconf ' | follow linux.txt
    fi
    grep -E '^ +5 .*too far' linux.txt
    grep -E '^ +20 .*(within|identical)' linux.txt
    grep -E '^ +atan2 .*libfastm' linux.txt
}

the_firmware_guide() {
    commands_of guide-firmware.md | PATH=$BUILD_DIR/bin:$PATH follow firmware.txt
    grep -E '^ +powf .*libfastm' firmware.txt
    awk '$6 == "before.elf" { before = $1 } $6 == "after.elf" { after = $1 }
        $2 == "picolibc" || $2 == "libfastm" { gsub(",", ""); cycles[$2] = $3 }
        END { exit !(after > 0 && after < before && cycles["libfastm"] > 0 &&
                     cycles["libfastm"] < cycles["picolibc"]) }' firmware.txt
}

check 'the Linux guide' the_linux_guide
check 'the firmware guide' the_firmware_guide
finish
