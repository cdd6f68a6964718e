# shellcheck shell=bash
# Holds the single source file to the contract on the target in use.
# shellcheck source=tests/targets/targets.sh
. "$SOURCE_DIR/tests/targets/targets.sh"
# Of each kind for each function. More make a closer check by hand.
: "${CASE_COUNT:=50}"

# Prints a name for what is built from these arguments, so that targets which differ only in their
# runner can share it.
build_name() {
    cksum <<<"$HOST $TARGET_CFLAGS $*" | tr ' ' -
}

# compile_library COMPILER PRECISION FLAG...: fastm.o, with the extra functions' standard names.
compile_library() {
    compile_with "$1" -DFASTM_PRECISION="$2" -DFASTM_EXTRA "${@:3}" -c "$SOURCE_DIR/shim/fastm.c" -o fastm.o
}

# compile_checks PRECISION FLAG...: prints a folder of objects, which later calls reuse.
compile_checks() {
    local bits types=float,double folder tag=''
    folder=checks-$(build_name "$@")
    echo "$folder"
    [ ! -e "$folder/main.o" ] || return 0
    bits=$(long_double_bits target_cc "${@:2}")
    [ -z "$bits" ] || types+=,long-double
    if [ "$(target_cc "${TEST_FLAGS[@]}" "${@:2}" -E -dM -include fastm.h -x c /dev/null |
        grep -c 'define FASTM_FLOAT128 ')" = 1 ]; then
        types+=,float128
    fi
    # The name sinl is only for the platform's own long double.
    [ "$bits" = "$LONG_DOUBLE_BITS" ] || tag=_p$1
    local cc=(target_cc -O0 -fno-builtin -DSINGLE_FILE "${TEST_FLAGS[@]}" "${@:2}")
    mkdir -p "$folder"
    (
        cd "$folder" &&
            compile_cases "$tag" "--precision $1 --extra --count $CASE_COUNT --function $types
                ${bits:+--long-double $bits}" "${cc[@]}" -Dmain=run_cases &&
            "${cc[@]}" -DELEMENTS=37 -Dmain=compare_arrays -c "$LINKING"/{loops_main,arrays}.c &&
            "${cc[@]}" -c "$TARGETS/main.c"
    ) >&2
}

# has_cases_for_all OBJECT: it calls each function of the list that has a standard name.
has_cases_for_all() {
    llvm-nm -ju "$1" | sed -E 's/^fastm_(.*)_p[0-9]+$/\1/' | sort -u >called
    equal "$(comm -23 <(function_names | sort) <(function_names UNNAMED | sort - called))" ''
}

# defines_all_of OBJECT: fastm.o leaves none of the functions that it calls to the C library.
defines_all_of() {
    equal "$(comm -23 <(llvm-nm -ju "$1" | grep -Ff <(function_names) | sort) \
        <(llvm-nm -j --defined-only fastm.o | sort))" ''
}

# keeps_contract PRECISION ABI_FLAG...: fastm.o passes the checks. Prints its code path last.
keeps_contract() {
    local checks
    checks=$(compile_checks "$@") &&
        has_cases_for_all "$checks/subjects.o" &&
        defines_all_of "$checks/subjects.o" &&
        is_self_contained fastm.o &&
        link_program program "${@:2}" "$checks"/*.o fastm.o -lm &&
        emulate ./program
}
