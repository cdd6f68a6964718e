"""The speed benchmark's results, and ratios between the contenders."""

import csv
from collections.abc import Iterable
from typing import NamedTuple


class Case(NamedTuple):
    form: str
    name: str
    suffix: str
    input: str
    measure: str
    group: str  # "radians", "half turns" or "extras"

    @property
    def function(self) -> str:
        return self.name + self.suffix

    def __str__(self) -> str:
        return f"{self.function} {self.input} {self.measure}"


Times = dict[str, float]  # nanoseconds by contender: "glibc", "intel", "p5", the baseline's "base5" and so on
Results = dict[Case, Times]
FLOAT_AND_DOUBLE = ("f", "")
COLUMN_NAMES = {"fastm": "p", "baseline": "base"}


def read(paths: Iterable[str]) -> Results:
    """Where two files have a time for the same contender, the shorter counts."""
    results: Results = {}
    for path in paths:
        with open(path, newline="", encoding="utf-8") as stream:
            for row in csv.DictReader(stream):
                name = row["function"]
                group = "extras" if row["family"] == "extra" else "half turns" if name.endswith("pi") else "radians"
                case = Case(row["form"], name, row["suffix"], row["input"], row["measure"], group)
                times = results.setdefault(case, {})
                contender = COLUMN_NAMES.get(row["library"], row["library"]) + row["precision"]
                times[contender] = min(float(row["ns"]), times.get(contender, float("inf")))
    return results


def select(results: Results, **wanted: str | tuple[str, ...]) -> Results:
    """The cases in which each named field has the value given, or one of the values."""
    allowed = {field: (value,) if isinstance(value, str) else value for field, value in wanted.items()}
    return {case: times for case, times in results.items()
            if all(getattr(case, field) in values for field, values in allowed.items())}


def speed_ups(results: Results, ours: str, *peers: str) -> dict[str, float]:
    """For each case in which both were measured, the time of the fastest of `peers` over ours."""
    return {str(case): min(times[peer] for peer in peers if peer in times) / times[ours]
            for case, times in results.items() if ours in times and not times.keys().isdisjoint(peers)}
