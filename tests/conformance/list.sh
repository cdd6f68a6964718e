#!/bin/bash
# The checker keeps its own list of functions, which must agree with the library's.
# shellcheck source=tests/conformance/common.sh
. "$SOURCE_DIR/tests/conformance/common.sh"

# checkers_names OPTION...: those of double, from the lists at the end of a header of cases.
checkers_names() {
    conform --precision 5 --emit-cases --count 0 --interval 1:1 "$@" |
        sed -n 's/^ *X(\([a-z0-9]*\), double, .*/\1/p' | sort -u
}

# agree FAMILY OPTION...
agree() {
    function_names "$1" | sort >library.txt
    checkers_names "${@:2}" | diff library.txt -
}
check "the checker has the library's trigonometry" agree TRIG --function double
check "the checker has the library's extra functions" agree EXTRA --function extra
check "the comparison fails where the checker lacks one" fails agree EXTRA --function exp,log

has_no_other_family() {
    equal "$(checkers_names --function double --extra)" "$(function_names | sort)"
}
check "the library has no function in another family" has_no_other_family
finish
