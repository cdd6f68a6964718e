#!/bin/bash
# The motor example, and its benchmark.
# shellcheck source=tests/arithmetic/common.sh
. "$SOURCE_DIR/tests/arithmetic/common.sh"
cp -r "$SOURCE_DIR/examples/motor" .
chmod u+w motor

# regulates MAKE_ARGUMENT...: within 50 mA, 1% of the speed, and a degree.
regulates() {
    make -s -C motor run FASTM="$SOURCE_DIR" "$@" 2>&1 | awk '
        function off(got, want, most) { return !(got - want <= most && want - got <= most) }
        { print }
        $1 != "wanted" || off($5, $2, 50) || off($8, 1000, 10) || off($13, 0, 17) { bad = 1 }
        END { exit bad || NR != 3 }'
}

with_libfastm() {
    regulates CORE="$1"
    only_ours "motor/$1-fastm.elf"
}
for core in m0plus m4f; do
    check "$core: the loop holds its current with libfastm" with_libfastm $core
done

soft_float_changes_no_number() {
    make -s -C motor run FASTM="$SOURCE_DIR" CORE=m0plus >libgcc.txt 2>&1
    make -s -C motor run FASTM="$SOURCE_DIR" CORE=m0plus SOFT_FLOAT=yes 2>&1 | diff - libgcc.txt
    helpers_in motor/m0plus-fastm-soft-float.elf | grep -x '__aeabi_fmul ours'
}
check "m0plus: libfastm's soft float changes no number" soft_float_changes_no_number
check 'the loop holds its current with picolibc alone' regulates TRIG=picolibc

benchmark_shows_a_gain() {
    /usr/bin/python3 -B "$SOURCE_DIR/bench/mcu/application.py" --targets cortex-m4f | tr -d , | awk '
        { print; cycles[$2] = $3; trigonometry[$2] = $5; flash[$2] = $8 }
        END {
            exit !(cycles["libfastm"] < cycles["picolibc"] && flash["libfastm"] < flash["picolibc"] &&
                   trigonometry["libfastm"] > 0 && 2 * trigonometry["libfastm"] < trigonometry["picolibc"])
        }'
}
check 'the benchmark finds it faster and smaller with libfastm' benchmark_shows_a_gain
finish
