#!/usr/bin/env python3
"""Print the speed benchmark's CSV as tables, with each target marked met or missed."""

import csv
import sys
from collections import defaultdict
from statistics import geometric_mean
from typing import NamedTuple


class Race(NamedTuple):
    form: str
    input: str
    measure: str


class Function(NamedTuple):
    name: str
    suffix: str


Times = dict[str, float]  # nanoseconds by contender: "glibc", "sleef", "p5" and so on
Results = dict[Race, dict[Function, Times]]
ONE_ARGUMENT = ("sin", "cos", "tan", "asin", "acos", "atan")
GROUPS = {"float and double": ("f", ""), "long double": ("l",), "binary128": ("f128",)}
PEERS = ("glibc", "sleef", "sleef-fma")


def read(path: str) -> Results:
    results: Results = defaultdict(lambda: defaultdict(dict))
    with open(path, newline="", encoding="utf-8") as stream:
        for row in csv.DictReader(stream):
            contender = "p" + row["precision"] if row["precision"] else row["library"]
            race = Race(row["form"], row["input"], row["measure"])
            results[race][Function(row["function"], row["suffix"])][contender] = float(row["ns"])
    return results


def print_table(title: str, rows: dict[Function, Times]) -> None:
    columns = list(next(iter(rows.values())))
    print(f"\n{title}, ns per element\n{'':12}" + "".join(f"{column:>10}" for column in columns))
    for function, times in rows.items():
        print(f"{''.join(function):12}" + "".join(f"{times[column]:10.3f}" for column in columns))
    if "glibc" in columns:
        means = (geometric_mean(times["glibc"] / times[column] for times in rows.values()) for column in columns)
        print(f"{'over glibc':12}" + "".join(f"{mean:9.2f}x" for mean in means))


def speed_ups(results: Results, race: Race, ours: str, suffixes: tuple[str, ...], peers: tuple[str, ...],
              names: tuple[str, ...] = ()) -> dict[str, float]:
    """For each function that was measured, the time of the fastest of `peers` over ours."""
    return {"".join(function): min(times[peer] for peer in peers if peer in times) / times[ours]
            for function, times in results.get(race, {}).items()
            if function.suffix in suffixes and ours in times and (not names or function.name in names)}


def judge(text: str, ratios: dict[str, float], target: float | None, lowest: bool = False) -> None:
    if not ratios:
        return
    figure = min(ratios.values()) if lowest else geometric_mean(ratios.values())
    if lowest:
        text += f" ({min(ratios, key=ratios.__getitem__)})"
    verdict = "" if target is None else f"  target {target}x  {'met' if figure >= target else 'MISSED'}"
    print(f"{text:66}{figure:6.2f}x{verdict}")


def print_targets(results: Results) -> None:
    print("\nThroughput against the targets (geometric means, or the lowest ratio)")
    both = GROUPS["float and double"]
    random, sweep = Race("scalar", "random", "throughput"), Race("scalar", "sweep", "throughput")
    for ours, race, target in (("p5", random, 4.0), ("p5", sweep, 2.0), ("p14", random, 2.8), ("p14", sweep, 1.5)):
        judge(f"{ours} over glibc, {race.input}", speed_ups(results, race, ours, both, ("glibc",)), target)
    for race in (random, sweep):
        judge(f"p5 over glibc, {race.input}, lowest", speed_ups(results, race, "p5", both, ("glibc",)), 0.9, True)
    judge("p5 over SLEEF, random, lowest", speed_ups(results, random, "p5", both, PEERS[1:]), 1.0, True)
    for ours, group, target in (("p20", "long double", 2.0), ("p23", "binary128", 5.0)):
        judge(f"{ours} {group} over glibc", speed_ups(results, random, ours, GROUPS[group], ("glibc",)), target)
    for form in ("avx2", "avx512"):
        race = Race(form, "random", "throughput")
        for ours, suffix, target in (("p5", "f", 1.1), ("p5", "", 1.5), ("p14", "", 1.0)):
            judge(f"{ours} {form} {'float' if suffix else 'double'} over the faster of libmvec and SLEEF",
                  speed_ups(results, race, ours, (suffix,), PEERS, ONE_ARGUMENT), target if form == "avx2" else None)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit("usage: report.py SPEED_CSV")
    results = read(sys.argv[1])
    for race, functions in results.items():
        for group, suffixes in GROUPS.items():
            rows = {function: times for function, times in functions.items() if function.suffix in suffixes}
            if rows:
                print_table(f"{race.form}, {group}, {race.measure} on {race.input} input", rows)
    print_targets(results)


if __name__ == "__main__":
    main()
