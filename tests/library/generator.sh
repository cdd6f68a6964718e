#!/usr/bin/env bash
# The committed tables are what the generator prints, and it refuses a table over its budget.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
# shellcheck source=tests/packaging/sources.sh
. "$SOURCE_DIR/tests/packaging/sources.sh"

# The trigonometry's two fits take over a minute. CI runs them for the new precision below.
tables_regenerate_unchanged() {
    local scripts=()
    is_wide || mapfile -t scripts < <(bash "$SOURCE_DIR/libfastm/generator/regenerate.sh" --list |
        grep -vx -e floating -e integer)
    bash "$SOURCE_DIR/libfastm/generator/regenerate.sh" fresh "${scripts[@]}"
    test -s fresh/floating/extra/coefficients.h
    find fresh -name '*.h' | while read -r header; do
        diff -u "$SOURCE_DIR/libfastm/${header#fresh/}" "$header"
    done
}

# with_ladder ROW: a copy of the tree in ./copy whose only precision is ROW.
with_ladder() {
    local ladder=copy/libfastm/generator/precisions.sollya
    rm -rf copy && mkdir copy
    source_files | tar -C "$SOURCE_DIR" -cf - -T - | tar -C copy -xf -
    chmod -R u+w copy
    sed -i "/^precisions = /,\$d" $ladder
    printf 'precisions = [|\n%s\n|];\n' "$1" >>$ladder
}

a_new_row_is_a_new_precision() {
    with_ladder 'rung(9, 9.5, 9.5)'
    local scripts=() families=()
    is_wide || scripts=(ladder budgets floating integer) families=(FAMILIES=trig)
    bash copy/libfastm/generator/regenerate.sh copy/libfastm "${scripts[@]}"
    (cd copy && autoreconf -i)
    SOURCE_DIR=$PWD/copy configure_in built --with-precision=9 --prefix="$PWD/prefix" CFLAGS=-O0
    # Some tables went with the other rows.
    make -s -C built renames
    make -s -C built install-includeHEADERS install-libraries "${families[@]}" \
        static_libraries=lib/libfastm-core.a shared_libraries=
    cat >nine.c <<'END'
#include <fastm.h>
#include <math.h>
int main(void)
{
    double worst = 0;
    for (double x = 0.001; x < 3; x += 0.001) {
        worst = fmax(worst, fabs(fastm_atan_p9(x) / atan(x) - 1));
        worst = fmax(worst, fabs(fastm_sin(x) / sin(x) - 1));
        worst = fmax(worst, fabs((double)fastm_sinl_p9(x) / sin(x) - 1));
    }
    return !(worst < 3.17e-10 && worst > 1e-12);
}
END
    gcc -Wall -Werror -Iprefix/include nine.c -Lprefix/lib -lfastm-core -lm -o nine
    ./nine
}

# Uses the build of the test above.
a_forgotten_name_fails_the_build() {
    sed -i 's/^#endif$/INLINE real versine(real x);\n&/' copy/libfastm/floating/polynomial.h
    fails make -s -C built objects/core/about-trig-configured.o 2>message
    contains "$(cat message)" 'INSTANCE(versine)'
    contains "$(cat message)" 'make renames'
    make -s -C built renames objects/core/about-trig-configured.o
}

a_table_over_its_budget_fails() {
    with_ladder 'rung(3, 3.2, 3.2)'
    # With the search for a longer table switched off, two terms cannot give these digits.
    sed -i 's/count < 24/count < 2/' copy/libfastm/generator/floating.sollya
    fails bash copy/libfastm/generator/regenerate.sh copy/libfastm floating 2>message
    contains "$(cat message)" 'arctangent exceeds its share of the error budget'
    cmp {copy,"$SOURCE_DIR"}/libfastm/floating/trig/coefficients.h
}

check 'the tables regenerate unchanged' tables_regenerate_unchanged
check 'a new row of the ladder is a new precision, in the installed header too' a_new_row_is_a_new_precision
check 'a name that is not renamed fails the build' a_forgotten_name_fails_the_build
check 'a table over its budget fails the generator' a_table_over_its_budget_fails
finish
