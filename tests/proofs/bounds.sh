#!/usr/bin/env bash
# The proofs of the doubles' error bounds, and that they fail when the code is spoiled.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
prover=libfastm/generator/proofs/prove.py
trig=libfastm/floating/trig

# Of each kernel, a few cases that come near its bound.
decisive='^23 fused (small: [a-z]+$|reduction)|^2. plain reduction'
decisive+='|^2. .* (small: (arc)?cosine from (0.105|8.67e-19)|sine: (symmetry|nodes 1 .* -1$))'
decisive+='|^2. .* (tangent: nodes 1 .* -1$|arctangent: (quotient|right from (1|0.0131)$))'
decisive+='|^2. .* arcsine: arccosine of sign 1, (root from (0.105|0.0623|7.81e-06|7.45e-09)$|pieces 0 )'

prove() {
    /usr/bin/python3 -B "$SOURCE_DIR/$prover" "$@" | sort -r
}

# spoiled FILE OLD NEW CLAIM [REASON]: the claim fails in a copy where the text is replaced.
spoiled() {
    local copy text
    copy=$(mktemp -d -p .)
    cp -R "$SOURCE_DIR/libfastm" "$SOURCE_DIR/shim" "$copy"
    chmod -R u+w "$copy"
    text=$(<"$copy/$1")
    contains "$text" "$2" >/dev/null
    printf '%s\n' "${text//"$2"/"$3"}" >"$copy/$1"
    fails /usr/bin/python3 -B "$copy/$prover" "^$4\$" >"$copy/report"
    cat "$copy/report"
    grep -q "^FAILED $4: .*${5-of its bound}" "$copy/report"
}

if is_wide; then
    check 'every claim is proved' prove
else
    check 'the decisive claims are proved' prove "$decisive"
fi

sine='23 fused sine: nodes 1 to 1, rest from -1'
check 'a spoiled coefficient fails its proof' \
    spoiled $trig/node_coefficients.h 0x1.5555555552854p-5 0x1.5555555652854p-5 "$sine"
check 'a spoiled entry of a table fails its proof' \
    spoiled $trig/nodes.h 0x1.b1d63091a013p-64 0x1.91d63091a013p-64 "$sine"
check 'a step left out fails its proof' \
    spoiled $trig/sine_by_table.h 'as_rounded(low + line.low)' low "$sine"
check 'a smaller bound fails its proof' \
    spoiled $trig/sine_by_table.h 'line.high * ' 'line.high / 2 * ' "$sine"
check 'a wider shortcut fails its proof' \
    spoiled $trig/thresholds.h '(1 / 8.0f)' '(1 / 7.0f)' '23 fused small: sine'
check 'a false hint fails its proof' \
    spoiled libfastm/generator/proofs/gappa.py 'if error and slope.terms:' 'if False:' "$sine" Warning
finish
