# Error curves, with a panel for each of fastm-conform's CSV files.
# usage: gnuplot -c errors.gp TITLE AXIS "FILE..." OUTPUT
files = ARG3
rows = (words(files) + 3) / 4

set terminal pngcairo size 1100, 250 * rows font "sans,9"
set output ARG4
set datafile separator ","
set multiplot layout rows, 4 title sprintf( \
    "%s: worst relative error in 200 bins of %s, as a part of the bound (dashed)", ARG1, ARG2) font ",11"
set yrange [0:1.1]
set ytics 0.25
set autoscale xfix
set grid linetype 1 linecolor "#e6e6e6"
set border 3
set tics nomirror
unset key

# sincos has a series for each of its results.
is_second(name) = strstrt(name, ".cos") > 0
part_of_bound(second) = strcol("row") eq "curve" && is_second(strcol("function")) == second \
    ? column("relative_error") / column("bound") : NaN
do for [file in files] {
    stats file using (strcol("row") eq "curve" \
        ? (name = strcol("function"), precision = strcol("precision"), column("position")) : NaN):(0) nooutput
    tic_step = STATS_max_x - STATS_min_x > 2.5 ? 1 : 0.5
    set xtics tic_step
    stats file using (strcol("row") eq "curve" ? column("bound") : NaN):(0) nooutput
    is_pair = is_second(name)
    name = is_pair ? name[1:strstrt(name, ".") - 1] : name
    set title sprintf("precision %s: %s, bound %.1e", precision, name, STATS_min_x) noenhanced
    plot 1 linecolor "#c0392b" dashtype 2, \
        file using "position":(part_of_bound(0)) with lines linecolor "#1f5fa8" linewidth 1.3, \
        for [second = 1:is_pair] file using "position":(part_of_bound(second)) \
            with lines linecolor "#e08a1e" linewidth 1.3
}
unset multiplot
