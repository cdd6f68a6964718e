# Cost against digits, beside the peers, from the CSV of `make bench` and `make bench-mcu`.
# usage: gnuplot -c cost.gp SPEED_CSV MCU_CSV OUTPUT
speed_csv = ARG1
mcu_csv = ARG2
ours = "#1f5fa8"
first_peer = "#c0392b"
second_peer = "#e08a1e"

set terminal pngcairo size 1100, 400 font "sans,10"
set output ARG3
set datafile separator ","
set multiplot layout 1, 3
set xlabel "precision (digits)"
set xtics 4
set grid linetype 1 linecolor "#e6e6e6"
set border 3
set tics nomirror
unset key

# A peer has one precision, the whole of its type, so it is a level line with its name beside it.
level(name, value, colour, rise) = sprintf( \
    'set arrow from graph 0, first %f to graph 1, first %f nohead dashtype 2 linecolor "%s";', \
    value, value, colour) . sprintf( \
    'set label "%s" at graph 0.04, first %f offset 0, %f textcolor "%s"', name, value, rise, colour)
curve = 'with linespoints pointtype 7 linewidth 1.5 linecolor rgb ours'

nanoseconds(library) = strcol("form") eq "scalar" && strcol("function") eq "sin" \
    && strcol("suffix") eq "" && strcol("input") eq "random" && strcol("measure") eq "throughput" \
    && strcol("library") eq library ? column("ns") : NaN
set title "double sin on x86-64, random input"
set ylabel "ns per call"
stats speed_csv using (nanoseconds("glibc")) name "glibc" nooutput
stats speed_csv using (nanoseconds("sleef-fma")) name "sleef" nooutput
eval level("glibc", glibc_max, first_peer, 0.9)
eval level("SLEEF u35 with FMA", sleef_max, second_peer, -0.9)
set label "libfastm" at graph 0.98, graph 0.34 right textcolor rgb ours
set yrange [0:1.15 * glibc_max]
set datafile missing NaN
plot [2:24] speed_csv using "precision":(nanoseconds("fastm")) @curve

cycles(target, library) = strcol("function") eq "sin" && strcol("target") eq target \
    && strcol("library") eq library ? column("mean_cycles") : NaN
set ylabel "mean cycles per call, estimated"
do for [target in "cortex-m0 cortex-m4f"] {
    unset arrow
    unset label
    set yrange [*:*]
    set title sprintf("double sin on Cortex-%s", target eq "cortex-m0" ? "M0+" : "M4F")
    stats mcu_csv using (cycles(target, "picolibc")) name "picolibc" nooutput
    eval level("picolibc", picolibc_max, first_peer, 0.9)
    stats mcu_csv using (cycles(target, "libfastm")) name "fastm" nooutput
    set label "libfastm" at graph 0.7, graph 0.16 right textcolor rgb ours
    set yrange [0:1.15 * (fastm_max > picolibc_max ? fastm_max : picolibc_max)]
    plot [2:24] mcu_csv using "precision":(cycles(target, "libfastm")) @curve
}
unset multiplot
