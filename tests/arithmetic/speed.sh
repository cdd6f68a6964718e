#!/bin/bash
# The soft float's goals. Its cycles are estimates from the code alone, and so never vary.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

benchmark() {
    /usr/bin/python3 -B "$SOURCE_DIR/bench/mcu/$1.py" "${@:2}"
}

# The benchmark also fails if a helper has a loop.
for target in cortex-m0 cortex-m3 cortex-m4f rv32imac; do
    check "$target: each helper meets its goal, and is faster than libgcc's" \
        benchmark soft_float --targets $target --samples 200
done

a_miss_fails() {
    fails benchmark soft_float --targets cortex-m0 --helpers fdiv --samples 20 --cflags=-DLIB_PICO_FLOAT_PICO >report.txt
    grep MISSED report.txt
}
check "libgcc's division misses the goal" a_miss_fails

# With libgcc's helpers it took 9,154 cycles and 6,036 bytes on M0+, and 6,608 instructions on RV32.
motor_meets_its_goals() {
    benchmark application --libraries +helpers --targets cortex-m0 rv32imac | tr -d , | awk '
        { print }
        $1 == "M0+" && $3 <= 5600 && $8 <= 6036 || $1 == "rv32imac" && $3 <= 6608 * 2 / 3 { met++ }
        END { exit met != 2 }'
}
check 'the motor loop takes 5,600 cycles on M0+ in no more flash, and a third less on RV32' motor_meets_its_goals
finish
