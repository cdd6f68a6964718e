# One function's error at each precision, from fastm-conform's CSV in FOLDER.
# usage: gnuplot -c errors.gp FUNCTION "PRECISION..." FOLDER OUTPUT
function = ARG1
precisions = ARG2
file(p) = sprintf("%s/%s-p%s.csv", ARG3, function, p)

set terminal pngcairo size 1100, 500 font "sans,9"
set output ARG4
set datafile separator ","
set multiplot layout 2, 4 title sprintf( \
    "%s: worst relative error in 200 bins of %s, as a part of the bound (dashed)", \
    function eq "sincos" ? "sincos (sine blue, cosine orange)" : function, \
    function eq "atan2" ? "the angle" : "the argument") font ",11"
set yrange [0:1.1]
set ytics 0.25
tic_step = function eq "asin" || function eq "acos" ? 0.5 : 1
set xtics tic_step
set autoscale xfix
set grid linetype 1 linecolor "#e6e6e6"
set border 3
set tics nomirror
unset key

# sincos has a series for each of its results.
is_second(name) = strstrt(name, ".cos") > 0
part_of_bound(second) = strcol("row") eq "curve" && is_second(strcol("function")) == second \
    ? column("relative_error") / column("bound") : NaN
do for [p in precisions] {
    stats file(p) using (strcol("row") eq "curve" ? (name = strcol("function"), column("bound")) : NaN):(0) \
        nooutput
    name = strstrt(name, ".") ? name[1:strstrt(name, ".") - 1] : name
    set title sprintf("precision %s: %s, bound %.1e", p, name, STATS_min_x) noenhanced
    plot 1 linecolor "#c0392b" dashtype 2, \
        file(p) using "position":(part_of_bound(0)) with lines linecolor "#1f5fa8" linewidth 1.3, \
        for [second = 1:(function eq "sincos")] file(p) using "position":(part_of_bound(second)) \
            with lines linecolor "#e08a1e" linewidth 1.3
}
unset multiplot
