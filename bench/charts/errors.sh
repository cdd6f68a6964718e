#!/usr/bin/env bash
# errors.sh OUTPUT PRECISION...: run in a build folder, draws each function's error curves.
set -eu
output=$1
shift
mkdir -p bench/errors "$output"

for curve in sin=0:3.1416 cos=0:3.1416 tan=0:3.1416 asin=-1:1 acos=-1:1 atan=0:5 atan2=-4:4 \
    sincos=0:3.1416; do
    function=${curve%=*}
    echo "drawing $function"
    for precision; do
        # The narrowest type that holds the digits.
        if [ "$precision" -lt 7 ]; then
            suffix=f
        elif [ "$precision" -lt 16 ]; then
            suffix=
        else
            suffix=f128
        fi
        bin/fastm-conform --quiet --precision "$precision" --function "$function$suffix" \
            --interval "${curve#*=}" --rounding nearest --count 20000 \
            --csv "bench/errors/$function-p$precision.csv" "lib/fastm/libfastm-p$precision.so" >/dev/null
    done
    gnuplot -c "$(dirname "$0")/errors.gp" "$function" "$*" bench/errors "$output/error-$function.png"
done
