#!/usr/bin/env bash
# The sensor example, and its benchmark.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
cp -r "$SOURCE_DIR/examples/sensor" .
chmod u+w sensor

# The formulas in double give these. Precision 5 may move them by 30 cm and 5 mC.
reports_the_weather() {
    make -s -C sensor run FASTM="$SOURCE_DIR" >report 2>&1
    printf '%s\n' '0 25000 16693' '99996 15001 11576' '299995 0 0' | paste report - | awk '
        function off(got, want, most) { return !(got - want <= most && want - got <= most) }
        { print }
        $1 != "altitude" || off($2, $11, 30) || off($5, $12, 5) || off($9, $13, 5) { bad = 1 }
        END { exit bad || NR != 3 }'
    contains "$(arm-none-eabi-nm sensor/m4f-fastm.elf)" fastm_shim_powf
}

# gains TARGET FACTOR
gains() {
    /usr/bin/python3 -B "$SOURCE_DIR/bench/mcu/application.py" --example sensor --targets "$1" | tr -d , |
        awk -v factor="$2" '
            { print; cycles[$2] = $3 }
            END { exit !(cycles["libfastm"] > 0 && factor * cycles["libfastm"] <= cycles["picolibc"]) }'
}

check 'the example reports the weather with libfastm' reports_the_weather
check 'its loop is 4 times as fast on Cortex-M0+' gains cortex-m0 4
check 'and twice as fast on Cortex-M4F' gains cortex-m4f 2
finish
