#!/usr/bin/env python3
"""Print the speed benchmark's CSV files as tables, with each target marked met or missed."""

import sys
from collections.abc import Callable
from statistics import geometric_mean

from results import FLOAT_AND_DOUBLE, Case, Results, read, select, speed_ups
from targets import print_targets

TYPES = {"f": "float and double", "": "float and double", "l": "long double", "f128": "binary128"}
# With no more functions than this, all their ranges share a table.
FEW_FUNCTIONS = 8


def grouped(results: Results, title_of: Callable[[Case], str]) -> dict[str, Results]:
    groups: dict[str, Results] = {}
    for case, times in results.items():
        groups.setdefault(title_of(case), {})[case] = times
    return groups


def columns_of(results: Results) -> list[str]:
    return list(dict.fromkeys(column for times in results.values() for column in times))


def is_ours(column: str) -> bool:
    return column.startswith("p") and column[1:].isdigit()


def rivals_of(ours: str, columns: list[str]) -> list[str]:
    """All but our other precisions, the baseline's, and the empty call."""
    return [column for column in columns if column not in (ours, "empty") and not is_ours(column)
            and not (column.startswith("base") and column[4:].isdigit() and column[4:] != ours[1:])]


def print_table(title: str, rows: Results, shows_ranges: bool) -> None:
    """With few functions, the first column's speed over each rival follows the times."""
    columns = columns_of(rows)
    first = columns[0]
    rivals = rivals_of(first, columns) if shows_ranges else []
    print(f"\n{title}, ns per element" + (f" | {first} over" if rivals else ""))
    print(f"{'':18}" + "".join(f"{column:>10}" for column in columns)
          + (" |" if rivals else "") + "".join(f"{rival:>10}" for rival in rivals))
    for case, times in rows.items():
        print(f"{case.function + (' ' + case.input if shows_ranges else ''):18}"
              + "".join(f"{times[column]:10.3f}" if column in times else f"{'-':>10}" for column in columns)
              + (" |" if rivals else "")
              + "".join(f"{times[rival] / times[first]:9.2f}x" if {rival, first} <= times.keys() else f"{'-':>10}"
                        for rival in rivals))
    if "glibc" in columns:
        ratios = (speed_ups(rows, column, "glibc").values() for column in columns)
        print(f"{'over glibc':18}" + "".join(f"{geometric_mean(each):9.2f}x" if each else f"{'-':>10}"
                                             for each in ratios))


def mean_and_worst(ratios: dict[str, float]) -> str:
    if not ratios:
        return f"{'-':>7}{'':18}"
    worst = min(ratios, key=ratios.__getitem__)
    return f"{geometric_mean(ratios.values()):6.2f}x {ratios[worst]:5.2f}x {worst.split()[0]:10}"


def print_summaries(results: Results) -> None:
    """For each precision and group of functions, a line for each form, range and measure."""
    for group, cases in grouped(select(results, suffix=FLOAT_AND_DOUBLE), lambda case: case.group).items():
        columns = columns_of(cases)
        races = grouped(cases, lambda case: f"{case.form} {case.measure} {case.input}")
        for ours in filter(is_ours, columns):
            rivals = [rival for rival in rivals_of(ours, columns) if not rival.startswith("sleef")]
            if not rivals:
                continue
            heading = f"{ours} {group}, mean and worst"
            print(f"\n{heading:32}" + "".join(f"over {rival:20}" for rival in rivals).rstrip())
            for title in sorted(races, key=lambda title: (not title.startswith("scalar"), title.split()[:2])):
                ratios = [speed_ups(races[title], ours, rival) for rival in rivals]
                if any(ratios):
                    print(f"{title:30}{''.join(map(mean_and_worst, ratios))}".rstrip())


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit("usage: report.py SPEED_CSV...")
    try:
        results = read(sys.argv[1:])
    except OSError as error:
        sys.exit(f"report.py: {error}")
    except (KeyError, TypeError, ValueError) as error:
        sys.exit(f"report.py: this is not the output of bench/speed: {error}")
    if not results:
        sys.exit("report.py: nothing was timed; the extra functions have only the ranges small, random and sweep")
    if len({case.function for case in results}) <= FEW_FUNCTIONS:
        for title, rows in grouped(results, lambda case: f"{case.form}, {case.measure}").items():
            print_table(title, rows, shows_ranges=True)
    else:
        for title, rows in grouped(results, lambda case: f"{case.form}, {case.group}, {TYPES[case.suffix]}, "
                                                         f"{case.measure} on {case.input} input").items():
            print_table(title, rows, shows_ranges=False)
        print_summaries(results)
    print_targets(results)


if __name__ == "__main__":
    main()
