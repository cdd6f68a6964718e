"""The targets for speed on a host, each printed as met or MISSED. One that was not measured is left out."""

from statistics import geometric_mean

from results import FLOAT_AND_DOUBLE, Results, select, speed_ups

MEASURES = ("throughput", "latency")
USUAL_RANGES = ("small", "quadrant", "phase", "random")
OTHER_RANGES = ("zero", "sweep")
TYPE_NAMES = {"f": "float", "": "double"}

# The functions that the targets name.
ONE_ARGUMENT = ("sin", "cos", "tan", "asin", "acos", "atan")
EXPONENTIALS = ("exp", "log", "log10", "pow", "tanh")
ALGEBRAIC = ("fmod", "hypot")

# Over glibc, for the mean of the trigonometry: by precision, range and measure.
MEANS_OVER_GLIBC = {
    ("p5", "random", "throughput"): 4.0, ("p5", "sweep", "throughput"): 2.0,
    ("p14", "random", "throughput"): 2.8, ("p14", "sweep", "throughput"): 1.5,
    ("p14", "small", "latency"): 1.3, ("p14", "quadrant", "latency"): 1.25, ("p14", "phase", "latency"): 1.5,
    ("p20", "random", "throughput"): 2.5,
}


def print_verdict(text: str, figure: float, count: int, target: float | None, detail: str = "") -> None:
    verdict = "" if target is None else f"target {target:.2f}x  {'met' if figure >= target else 'MISSED':6}"
    print(f"{text:64}{figure:6.3f}x of {count:<4}{verdict}  {detail}".rstrip())


def judge_mean(text: str, ratios: dict[str, float], target: float | None) -> None:
    if ratios:
        print_verdict(text, geometric_mean(ratios.values()), len(ratios), target)


def judge_lowest(text: str, ratios: dict[str, float], target: float) -> None:
    if ratios:
        order = sorted(ratios, key=ratios.__getitem__)
        under = [f"{case} {ratios[case]:.2f}" for case in order if ratios[case] < target]
        detail = f"{len(under)} under: {', '.join(under[:4])}" if under else order[0]
        print_verdict(f"{text}, lowest", ratios[order[0]], len(ratios), target, detail)


def judge_each_range(text: str, cases: Results, ours: str, peer: str, throughput: float, latency: float) -> None:
    for measure, target in zip(MEASURES, (throughput, latency)):
        for name in USUAL_RANGES + OTHER_RANGES:
            judge_mean(f"{ours} {text} over {peer}, {name}, {measure}",
                       speed_ups(select(cases, input=name, measure=measure), ours, peer), target)


def judge_no_case_under(cases: Results, ours: str, peer: str, target: float) -> None:
    """Zeros take the shortest calls, which vary most. On one line they would hide the others."""
    for ranges in (USUAL_RANGES + ("sweep",), ("zero",)):
        judge_lowest(f"{ours} trigonometry over {peer}{', zero' if ranges == ('zero',) else ''}",
                     speed_ups(select(cases, input=ranges), ours, peer), target)


def judge_scalar_trigonometry(cases: Results) -> None:
    for (ours, name, measure), target in MEANS_OVER_GLIBC.items():
        judge_mean(f"{ours} trigonometry over glibc, {name}, {measure}",
                   speed_ups(select(cases, input=name, measure=measure), ours, "glibc"), target)
    judge_each_range("trigonometry", cases, "p14", "intel", 1.1, 1.1)
    judge_no_case_under(cases, "p14", "intel", 0.85)
    judge_no_case_under(cases, "p14", "glibc", 0.95)
    judge_each_range("trigonometry", cases, "p20", "intel", 1.0, 1.0)
    judge_each_range("trigonometry", cases, "p20", "glibc", 1.6, 1.25)
    judge_no_case_under(cases, "p20", "glibc", 0.95)
    judge_each_range("correctly rounded floats", select(cases, suffix="f"), "p23", "glibc", 1.1, 1.1)
    doubles = select(cases, suffix="")
    judge_each_range("correctly rounded doubles", doubles, "p23", "glibc", 1.0, 1.0)
    judge_no_case_under(doubles, "p23", "core-math", 1.0)
    for ours in ("p3", "p5", "p7", "p12"):
        judge_no_case_under(cases, ours, "p14", 1.0)
        judge_no_case_under(cases, ours, "glibc", 0.95)
    judge_lowest("p5 trigonometry over SLEEF, random, throughput",
                 speed_ups(select(cases, input="random", measure="throughput"), "p5", "sleef", "sleef-fma"), 1.0)


def judge_half_turns(cases: Results) -> None:
    for ours in ("p5", "p14", "p20"):
        ratios = {str(case): cases[twin][ours] / times[ours]
                  for case, times in select(cases, group="half turns").items()
                  if (twin := case._replace(name=case.name.removesuffix("pi"), group="radians")) in cases
                  and ours in times}
        judge_mean(f"{ours} half turns over radians", ratios, None)
        judge_lowest(f"{ours} half turns over radians", ratios, 1.0)


def judge_scalar_extras(cases: Results) -> None:
    for names, throughput, latency in ((EXPONENTIALS, 1.2, 1.2), (ALGEBRAIC, 2.0, 1.3)):
        named = select(cases, name=names)
        judge_each_range(" ".join(names), named, "p14", "glibc", throughput, latency)
        for measure, target in zip(MEASURES, (throughput, latency)):
            judge_mean(f"p14 {' '.join(names)} over glibc, all ranges, {measure}",
                       speed_ups(select(named, measure=measure), "p14", "glibc"), target)
        judge_lowest(f"p14 {' '.join(names)} over glibc", speed_ups(named, "p14", "glibc"), 0.9)
    named = select(cases, name=EXPONENTIALS)
    judge_each_range(" ".join(EXPONENTIALS), named, "p20", "glibc", 1.15, 1.15)
    judge_lowest(f"p20 {' '.join(EXPONENTIALS)} over glibc", speed_ups(named, "p20", "glibc"), 0.9)


def judge_vectors(cases: Results, form: str) -> None:
    trigonometry = select(cases, group="radians", input="random")
    for ours, suffix, target in (("p5", "f", 1.1), ("p5", "", 1.5), ("p14", "f", 1.05), ("p14", "", 1.0),
                                 ("p20", "f", 0.6), ("p20", "", 0.9)):
        judge_mean(f"{ours} {form} {TYPE_NAMES[suffix]} trigonometry over libmvec and SLEEF's u35",
                   speed_ups(select(trigonometry, suffix=suffix, name=ONE_ARGUMENT), ours, "glibc", "sleef"),
                   target if form == "avx2" else None)
    for suffix, name in TYPE_NAMES.items():
        judge_mean(f"p20 {form} {name} trigonometry over SLEEF's u10",
                   speed_ups(select(trigonometry, suffix=suffix), "p20", "sleef-u10"), 1.0)
        extras = speed_ups(select(cases, group="extras", suffix=suffix), "p14", "glibc")
        judge_mean(f"p14 {form} {name} extras over libmvec", extras, 1.0)
        judge_lowest(f"p14 {form} {name} extras over libmvec", extras, 1.0)


def print_targets(results: Results) -> None:
    print("\nTargets: the geometric mean or the lowest ratio, of so many cases. They are set for a full run.")
    scalars = select(results, form="scalar", suffix=FLOAT_AND_DOUBLE)
    judge_scalar_trigonometry(select(scalars, group="radians"))
    judge_half_turns(scalars)
    for ours, suffix, name, target in (("p20", "l", "long double", 2.0), ("p23", "f128", "binary128", 5.0)):
        cases = select(results, suffix=suffix, group="radians", input="random", measure="throughput")
        judge_mean(f"{ours} {name} over glibc, random, throughput", speed_ups(cases, ours, "glibc"), target)
    judge_scalar_extras(scalars)
    for form in ("avx2", "avx512"):
        judge_vectors(select(results, form=form), form)


def print_program_targets(gains: dict[str, dict[str, float]]) -> None:
    """`gains` has each column's speed-up of each program."""
    print()
    for column, target in (("p14", 1.3), ("p14+extra", 1.45), ("p20", 1.27), ("p20+extra", 1.48)):
        judge_mean(f"{column} over glibc", gains.get(column, {}), target)
    for column in ("p14", "p14+extra"):
        if column in gains:
            judge_mean(f"{column} over glibc, proj", {"proj": gains[column]["proj"]}, 1.1)
            judge_lowest(f"{column} over glibc", gains[column], 1.0)
