#!/bin/bash
# The checkers' command lines, and the files that they read and write.
# shellcheck source=tests/conformance/common.sh
. "$SOURCE_DIR/tests/conformance/common.sh"

library=$BUILD_DIR/lib/fastm/libfastm-p5.so
quickly() {
    conform --precision 5 --count 0 --function atanf "$@"
}

bad_usage() {
    refused "--reproducible needs --precision" conform --reproducible "$library"
    refused "choose one of: $PRECISIONS" conform --precision 6 "$library"
    refused "no precision '5x'" quickly --float-precision 5x "$library"
    refused "name one library" quickly
    refused "name one library" quickly "$library" "$library"
    refused "unknown option '--fast'" quickly --fast "$library"
    refused "unknown option '-x'" quickly -xy "$library"
    refused "--seed needs a value" quickly "$library" --seed
    refused "no function 'asinh'" quickly --function sin,asinh "$library"
    refused "no function 'expf128'" quickly --function expf128 "$library"
    refused "nothing to check" conform --precision 5 --function expl "$library"
    refused "no standard name" quickly --function sincospif "$library"
    refused "no function ''" quickly --function sin, "$library"
    refused "as A:B" quickly --interval 3 "$library"
    refused "'pi' is not a number" quickly --interval 0:pi "$library"
    refused "'nan' is not a number" quickly --interval nan:1 "$library"
    refused "2 is greater than 1" quickly --interval 2:1 "$library"
    refused "not '-1'" quickly --count -1 "$library"
    refused "not '1e6'" quickly --count 1e6 "$library"
    refused "--seed takes a whole number" quickly --seed 18446744073709551616 "$library"
    refused "no rounding mode 'up'" quickly --rounding up "$library"
    refused "cannot choose one" quickly --firmware --rounding upward "$library"
    refused "takes 64, 80 or 128" quickly --emit-cases --long-double 96
    refused "takes no library" quickly --emit-cases "$library"
    refused "goes with --emit-cases" quickly --long-double 64 "$library"
    refused "does not define fastm_float_precision" quickly --quiet --core "$library" "$library"
    refused "expected PRECISION:LIBRARY" exhaustive "$library"
    refused "--stride takes a whole number" exhaustive --stride 0 "5:$library"
    refused "name a library" exhaustive
    refused "only the float functions" exhaustive --function sinf,atan2f "5:$library"
    refused "only the float functions" exhaustive --function sin "5:$library"
    refused "does not define" exhaustive "5:$BUILD_DIR/lib/libfastm-core.so"
}
check "bad usage gets one line and status 2" bad_usage

bad_files() {
    echo text >text.so
    refused "absent.so" quickly ./absent.so
    refused "cannot load" quickly text.so
    refused "absent.so" quickly --extra-library ./absent.so "$library"
    refused "name is empty" quickly ""
    refused "cannot read absent.tsv" quickly --vectors absent.tsv "$library"
    refused "Is a directory" quickly --vectors . "$library"
    refused "cannot write absent/a.csv" quickly --csv absent/a.csv "$library"
    exits 2 quickly --csv /dev/full "$library"
    echo 'atanf 0 - 0' >rows.tsv
    refused "would overwrite" quickly --vectors rows.tsv --csv ./rows.tsv "$library"
    equal "$(cat rows.tsv)" 'atanf 0 - 0'
}
check "a file that cannot be used is named, and no input is overwritten" bad_files

helps() {
    contains "$(conform --help)" --emit-cases
    contains "$(exhaustive --help)" PRECISION:LIBRARY
    contains "$(conform --version)" "fastm-conform (libfastm) "
    local manual options option
    manual=$(tr -d "\\" <"$SOURCE_DIR/conformance/command/fastm-conform.1")
    options=$(conform --help | grep -oE -- '--[a-z-]+')
    for option in $options; do
        contains "$manual" "$option"
    done
}
check "--help and --version, and the man page has every option" helps

row='atanf\t0x1p+0\t-\t0x1.921fb6p-1'

# malformed THIRD-LINE CAUSE
malformed() {
    printf '%b\r\n' '# comment' "$row" "$1" >bad.tsv
    refused "bad.tsv:3: $2" quickly --vectors bad.tsv "$library"
}
malformed_rows() {
    malformed 'sin\t1\t-' "expected 4 tab-separated columns, found 3"
    malformed 'sin\t1\t-\t1\t1\t1\t1\t1\t1\t1' "expected 4 tab-separated columns, found 10"
    malformed 'sin,1,-,1' "expected 4 tab-separated columns, found 1"
    malformed 'asinh\t1\t-\t1' "unknown function 'asinh'"
    malformed 'expl\t0\t-\t1' "expl is not covered"
    malformed 'sincos\t1\t-\t1' "sincos has two results"
    malformed 'sin\t0x1q\t-\t1' "the first argument, '0x1q', is not a number"
    malformed 'sin\t1,5\t-\t1' "the first argument, '1,5', is not a number"
    malformed 'atan2\t1\t-\t1' "the second argument, '-', is not a number"
    malformed 'sin\t1\t2\t1' "sin takes one argument"
    malformed 'sinf\t0x1.000001p0\t-\t1' "the first argument, '0x1.000001p0', is not exactly a float"
    malformed 'sin\t1\t-\t0x1p+1024' "the result, '0x1p+1024', is not exactly a double"
    malformed 'sin\t1\t-\t0x1p-1075' "the result, '0x1p-1075', is not exactly a double"
    malformed 'sinf\t1e39\t-\t1' "the first argument, '1e39', is beyond the range of float"
    malformed 'sin\t1e-400\t-\t0' "the first argument, '1e-400', is beyond the range of double"
    malformed 'sin\t0.1f\t-\t0.1' "the first argument, '0.1f', is not a number"
    malformed 's\0i\0n' "a NUL byte"
    malformed "$(printf '%02000d' 0)" "the line is longer"
    printf '# nothing\n\n' >empty.tsv
    refused "empty.tsv: the file has no rows" quickly --vectors empty.tsv "$library"
}
check "a malformed row gets its line number and the cause" malformed_rows

tolerates_editors() {
    printf '%b' "\xef\xbb\xbf$row\r\n\r\n# comment\n \t\n$row # why\r$row \n$row" >good.tsv
    exits 0 quickly --vectors good.tsv --vectors good.tsv "$library"
    grep -Eq '^vector-file +8 +0$' <<<"$output"
}
check "a byte-order mark, CRLF, blank lines and comments are fine" tolerates_editors

tolerates_spreadsheets() {
    local encoding
    for encoding in UTF-8 UTF-16LE UTF-16BE; do
        printf '%b\r\n' '\xef\xbb\xbfFunction\tx\ty\tResult' '"ATANF"\t"1"\t"-"\t"0.7853982"' \
            "$row # \xcf\x80/4" | iconv -f UTF-8 -t $encoding >sheet.tsv
        exits 0 quickly --vectors <(cat sheet.tsv) "$library"
        grep -Eq '^vector-file +2 +0$' <<<"$output"
    done
    # Half a surrogate pair, as an editor leaves it when it cuts a comment short.
    printf '\0#\xd8\x3d\0\n\0#\xd8\x3d' >>sheet.tsv
    exits 0 quickly --vectors sheet.tsv "$library"
    printf x >>sheet.tsv
    refused "sheet.tsv: the file ends in the middle" quickly --vectors sheet.tsv "$library"
}
check "a heading, quotes, capitals, UTF-16 and a pipe are fine" tolerates_spreadsheets

# with_row STATUS ROW
with_row() {
    echo "$2" >row.tsv
    exits "$1" conform --precision 5 --count 0 --function "${2%% *}" --vectors row.tsv "$library"
}
decimals() {
    with_row 0 'sin 0.1 - 0.09983341664682815'
    with_row 0 'sin 0.1 - 9.98334e-2'
    with_row 1 'sin 0.1 - 9.98335e-2'
    contains "$output" 'for sin(0x1.999999999999ap-4)'
    with_row 0 'sinf 0.1f - 0.09983342F'
    with_row 0 'sinf 0xf - 0.650288'
    with_row 0 'sinl 0.1L - 0.0998334166468281523'
    with_row 0 'atan2 1e-300 1e300 1e-600'
    with_row 0 'sinpi 0.1 - 0.309017'
    with_row 0 'tanpif 1.5 - -inf'
    with_row 1 'tanpif 1.5 - inf'
    with_row 1 'sin 1 - 1'
    with_row 1 'sinf 3.14159265358979 - 3.23e-15'
    contains "$output" 'the argument is rounded to the type first'
}
check "decimals are rounded to the type, and a result counts to its last digit" decimals

extra_rows() {
    printf '%s\n' 'expf -88.2 - 4.96e-39' 'exp 710 - inf' 'log 0 - -inf' 'sin 0 - 0' >extra.tsv
    local options=(--precision 14 --count 0 --rounding nearest --function 'expf,exp,log,sin' --vectors extra.tsv)
    exits 1 conform "${options[@]}" "$BUILD_DIR/lib/fastm/libfastm-p14.so"
    contains "$output" "does not define expf"
    passes vector-file "${options[@]}" --extra-library "$BUILD_DIR/lib/fastm/libfastm-extra-p14.so" \
        "$BUILD_DIR/lib/fastm/libfastm-p14.so"
    grep -Eq '^vector-file +4 +0$' <<<"$output"
}
check "one file may have rows for the shim and for the extra functions" extra_rows

skipped_rows() {
    echo 'sin 0 - 0' >other.tsv
    printf '%b\n' "$row" 'sin 0 - 0' >mixed.tsv
    refused "leaves out every row of other.tsv" quickly --vectors other.tsv "$library"
    refused "leaves out every row of mixed.tsv" quickly --interval 2:3 --vectors mixed.tsv "$library"
    exits 0 quickly --quiet --vectors mixed.tsv --vectors other.tsv "$library"
    contains "$output" "mixed.tsv: --function or --interval leaves out 1 of its 2 rows"
    contains "$output" "other.tsv: --function or --interval leaves out 1 of its 1 rows"
    passes vector-file --precision 5 --count 0 --function sincos --vectors other.tsv "$library"
}
check "rows that go unchecked are counted, and may not be all" skipped_rows

wrong_row() {
    printf '%b\n' "$row" 'atanf\t-0\t-\t0' >wrong.tsv
    exits 1 quickly --vectors wrong.tsv "$library"
    contains "$output" "FAIL vector-file: wrong.tsv:2:"
    printf 'atanf\t1\t-\t0x1.921fb8p-1\n' >wrong.tsv
    exits 1 quickly --vectors wrong.tsv "$library"
}
check "a row with the wrong result fails" wrong_row

seeded() {
    local first
    first=$(quickly --count 3000 --interval 0.1:9 --seed 1 --csv 1.csv "$library")
    equal "$(quickly --count 3000 --interval 0.1:9 --seed 1 --csv 2.csv "$library")" "$first"
    cmp 1.csv 2.csv
    quickly --count 3000 --interval 0.1:9 --seed 2 --csv 2.csv "$library"
    fails cmp 1.csv 2.csv
}
check "the seed decides the inputs" seeded

writes_curve() {
    quickly --interval 1:3 --csv curve.csv "$library"
    equal "$(head -n 1 curve.csv | cut -d, -f1-6)" function,precision,row,position,relative_error,bound
    awk -F, 'NF != 13 { exit 1 }' curve.csv
    equal "$(grep -c '^atanf,5,worst,' curve.csv)" 1
    equal "$(awk -F, '$3 == "curve" && $4 > 1 && $4 < 3 && $5 < $6 && $6 == 6.309573e-06' curve.csv |
        wc -l)" 200
}
check "the CSV holds the worst error and a curve under its bound" writes_curve

system_library() {
    passes "bound self-contained" --precision 7 --count 100 --function asin,atanf libm.so.6
}
check "the system's libm can be checked" system_library
finish
