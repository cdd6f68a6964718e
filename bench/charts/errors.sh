#!/usr/bin/env bash
# errors.sh OUTPUT PRECISION...: run in a build folder, draws the error curves.
set -eu
output=$1
shift
mkdir -p bench/errors "$output"
panels=

# measure LIBRARY PRECISION FUNCTION=INTERVAL: adds a panel, in the narrowest type that holds the digits.
measure() {
    local precision=$2 function=${3%=*}
    if [ "$precision" -lt 7 ]; then
        function+=f
    elif [ "$precision" -ge 16 ]; then
        function+=f128
    fi
    local file=bench/errors/$function-p$precision.csv
    bin/fastm-conform --quiet --precision "$precision" --function "$function" --interval "${3#*=}" \
        --rounding nearest --count 20000 --csv "$file" "lib/fastm/$1-p$precision.so" >/dev/null
    panels+=" $file"
}

# draw NAME TITLE AXIS: the panels that have been measured since the last picture.
draw() {
    echo "drawing $1"
    gnuplot -c "$(dirname "$0")/errors.gp" "$2" "$3" "$panels" "$output/error-$1.png"
    panels=
}

for curve in sin=0:3.1416 cos=0:3.1416 tan=0:3.1416 asin=-1:1 acos=-1:1 atan=0:5 atan2=-4:4 \
    sincos=0:3.1416; do
    for precision; do
        measure libfastm "$precision" "$curve"
    done
    case $curve in
    atan2=*) draw atan2 atan2 "the angle" ;;
    sincos=*) draw sincos "sincos (sine blue, cosine orange)" "the argument" ;;
    *) draw "${curve%=*}" "${curve%=*}" "the argument" ;;
    esac
done

# The extra functions whose bound follows the precision, as firmware and as hosts mostly use them.
for precision in 5 14; do
    for curve in exp=-2:2 exp2=-2:2 exp10=-1:1 expm1=-2:2 log=0.25:4 log2=0.25:4 log10=0.25:4 \
        log1p=-0.75:3 pow=0.25:4 sinh=0:4 cosh=0:4 tanh=0:4; do
        measure libfastm-extra "$precision" "$curve"
    done
    draw "extra-p$precision" "The extra functions" "the first argument"
done
