#!/usr/bin/env bash
# The records notice each change of mutations.txt.
# shellcheck source=tests/reproducible/frozen/common.sh
. "$SOURCE_DIR/tests/reproducible/frozen/common.sh"

# is_noticed RECORD VARIANT FUNCTION EDIT
is_noticed() {
    rm -rf mutant
    mkdir mutant
    cp -R "$SOURCE_DIR/libfastm" mutant
    chmod -R u+w mutant
    find mutant -name '*.h' -exec sed -Ei "$4" {} +
    if diff -r "$SOURCE_DIR/libfastm" mutant/libfastm; then
        echo "The edit fits no header. Adapt it to the code in mutations.txt: $4"
        return 1
    fi
    build_library mutant "$1" "$2"
    functions_of "$1" | grep "^$3 " | ./sweep digests ./library.so >digest
    grep "^$3 " digest
    fails grep -Fxf digest <(recorded "$1" "${2#*-p}")
}

check 'the sweep builds' build_sweep
while IFS='|' read -r subject function change edit; do
    check "$function in $subject: $change" is_noticed "${subject%/*}" "${subject#*/}" "$function" "$edit"
done < <(table_rows "$FROZEN/mutations.txt")
finish
