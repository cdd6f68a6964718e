#!/usr/bin/env bash
# A row of the one list reaches the places that are written by hand, and the build follows from it.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

# functions TREE ARGUMENT...
functions() {
    sh "$1/build-aux/functions.sh" "${@:2}"
}

# Both ways: no name is missing, and none is there without a row.
the_header_declares() {
    diff <(functions "$1" | sed 's/.*/fastm_&_p5/' | sort) \
        <(gcc -E -P "$1/libfastm/include/fastm.h" | grep -oP '(?<!long) (double|void) \Kfastm_\w+_p5(?=\(double)' | sort)
}

vectorize_h_covers() {
    diff <(functions "$1" --rows VECTORS | awk '$3 != "PAIR" { print $1 }' | sort) \
        <(gcc -E -P -O3 -DFASTM_EXTRA "$1/libfastm/include/fastm/vectorize.h" |
            grep -oP 'double fastm_twin_\K(?!fastm_)\w+' | sort)
}

the_man_page_gives() {
    diff <(functions "$1" | sort) \
        <(grep -oP '^\.BI "(double|void) fastm_\K[a-z0-9]+(?=\()' "$1/docs/fastm.3" | sort)
}

# A copy of the tree with a row and an algorithm for cosh x - 1, and nothing else.
add_a_function() {
    mkdir copy
    cp -r "$SOURCE_DIR"/{libfastm,shim,build-aux,docs} copy
    chmod -R u+w copy
    sed -i 's/ROW(cosh,/ROW(coshm1, cosh_less_1, UNARY, EXTRA, UP_TO_DOUBLE, SCALAR, STRONG, __VA_ARGS__) \\\n&/' \
        copy/libfastm/instance/function_list.h
    echo '#define cosh_less_1 INSTANCE(cosh_less_1)' >>copy/libfastm/instance/renames.h
    echo 'CALLABLE real cosh_less_1(real x) { return hyperbolic_cosine(x) - 1; }' \
        >>copy/libfastm/floating/extra/functions.h
}

a_row_is_exported() {
    add_a_function
    gcc -c -DFASTM_ONLY_EXTRA -DFASTM_PRECISION=3 copy/shim/shim.c -o shim.o
    equal "$(nm -g shim.o | awk '$3 ~ /^coshm1/ { print $3 }' | xargs)" \
        'coshm1 coshm1f coshm1f32 coshm1f32x coshm1f64'
}

a_forgotten_place_fails() {
    fails the_header_declares copy
    fails the_man_page_gives copy
    sed -i '/ROW(coshm1/s/SCALAR/VECTORS/' copy/libfastm/instance/function_list.h
    fails vectorize_h_covers copy
}

check '<fastm.h> declares the rows of the list' the_header_declares "$SOURCE_DIR"
check '<fastm/vectorize.h> covers the rows that have vector names' vectorize_h_covers "$SOURCE_DIR"
check 'the man page gives the rows of the list' the_man_page_gives "$SOURCE_DIR"
check 'a new row and its algorithm are a new exported function' a_row_is_exported
check 'each of those checks fails if the new row is forgotten there' a_forgotten_place_fails
finish
