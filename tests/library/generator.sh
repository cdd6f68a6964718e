#!/usr/bin/env bash
# The committed tables are what the generator prints, and it refuses a table over its budget.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

tables_regenerate_unchanged() {
    bash "$SOURCE_DIR/libfastm/generator/regenerate.sh" fresh
    test -s fresh/floating/coefficients.h
    for header in fresh/*.h fresh/*/*.h; do
        diff -u "$SOURCE_DIR/libfastm/${header#fresh/}" "$header"
    done
}

# with_ladder ROW: a copy of the library in ./copy whose only precision is ROW.
with_ladder() {
    rm -rf copy
    cp -R --no-preserve=mode "$SOURCE_DIR/libfastm" copy
    sed -i "/^precisions = /,\$d" copy/generator/precisions.sollya
    echo "precisions = [|$1|];" >>copy/generator/precisions.sollya
}

a_new_row_is_a_new_precision() {
    with_ladder 'rung(9, 9.5, 9.5), rung(17, 17, 17)'
    bash copy/generator/regenerate.sh copy
    cat >nine.c <<'EOF'
#include <math.h>
double fastm_atan(double), fastm_sin(double);
long double fastm_sinl(long double);
int main(void)
{
    double worst = 0;
    for (double x = 0.001; x < 3; x += 0.001) {
        worst = fmax(worst, fabs(fastm_atan(x) / atan(x) - 1));
        worst = fmax(worst, fabs(fastm_sin(x) / sin(x) - 1));
        worst = fmax(worst, fabs((double)fastm_sinl(x) / sin(x) - 1));
    }
    return !(worst < 3.17e-10 && worst > 1e-12);
}
EOF
    $CC -DFASTM_PRECISION=9 nine.c copy/core.c -lm -o nine
    ./nine
}

a_table_over_its_budget_fails() {
    with_ladder 'rung(3, 3.2, 3.2)'
    # With the search for a longer table switched off, two terms cannot give these digits.
    sed -i 's/count < 24/count < 2/' copy/floating/coefficients.sollya
    fails bash copy/generator/regenerate.sh copy 2>message
    contains "$(cat message)" 'arctangent exceeds its share of the error budget'
    cmp copy/floating/coefficients.h "$SOURCE_DIR/libfastm/floating/coefficients.h"
}

check 'the tables regenerate unchanged' tables_regenerate_unchanged
check 'a new row of the ladder is a new precision' a_new_row_is_a_new_precision
check 'a table over its budget fails the generator' a_table_over_its_budget_fails
finish
