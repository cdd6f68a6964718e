"""Rewrite the manual's tables of firmware cost from the CSV of cost.py, and from application.py.

A table stands between the lines `<!-- bench-mcu: NAME -->` and `<!-- end -->`. With no page, list each
case in which a C library is faster or smaller.
"""

import argparse
import csv
import re
from pathlib import Path
from typing import Callable

import application
from functions import FUNCTIONS
from toolchain import TARGETS

Table = list[list[str]]
TIMED = [name for name, target in TARGETS.items() if target.core]
COUNTED = [name for name in TARGETS if name not in TIMED]
PRECISIONS = (5, 14, 20)
# The mean cycles of libraries that aim at all the digits of the type, on the same arguments. They are not in
# Debian, so `make` cannot repeat them. The RP2350's tan and atan2 leave out one division by its coprocessor.
RIVALS = (
    ("Qfplib", "cortex-m0",
     {"sinf": 571, "cosf": 581, "tanf": 655, "atan2f": 662, "expf": 253, "logf": 275, "sqrtf": 63,
      "sin": 1616, "cos": 1618, "tan": 1896, "atan2": 2167, "exp": 805, "log": 909, "sqrt": 170}),
    ("Qfplib", "cortex-m3", {"sinf": 70, "tanf": 83, "atan2f": 83, "expf": 42, "logf": 41, "sqrtf": 44}),
    ("Pico SDK, RP2040", "cortex-m0", {"sqrtf": 79, "exp": 794, "log": 849, "sqrt": 211}),
    ("Pico SDK, RP2350", "cortex-m4f",
     {"sinf": 80, "cosf": 77, "sincosf": 110, "tanf": 120, "atan2f": 102, "expf": 51, "logf": 51,
      "sin": 189, "cos": 185, "sincos": 279, "tan": 270, "atan2": 210, "exp": 117, "log": 123}),
)


def at(precision: int, functions: str) -> list[tuple[str, int]]:
    return [(function, precision) for function in functions.split()]


SAMPLE = at(20, "sinf atan2f expf logf powf sin pow") + at(5, "sinf expf")


class Costs:
    def __init__(self, path: Path) -> None:
        with path.open(newline="") as stream:
            self.rows = {(row["target"], row["function"], row["precision"] or row["library"]): row
                         for row in csv.DictReader(stream)}

    def get(self, target: str, function: str, whose: int | str, column: str) -> float:
        """`whose` is a precision of libfastm, or a C library."""
        if (target, function, str(whose)) not in self.rows:
            raise ValueError(f"the CSV has no row for {function} on {target} at {whose}: measure the whole grid")
        return float(self.rows[target, function, str(whose)][column])

    def cell(self, target: str, function: str, whose: int | str, *columns: str) -> str:
        return " / ".join(f"{self.get(target, function, whose, column):,.0f}" for column in columns)


def label(target: str) -> str:
    return TARGETS[target].core or target.removeprefix("cortex-").upper()


def beside_picolibc(costs: Costs, targets: list[str], rows: list[tuple[str, int]], *columns: str) -> Table:
    return [["function", "precision", *(title for target in targets for title in (label(target), "picolibc"))]] + [
        [f"`{function}`", str(precision), *(costs.cell(target, function, whose, *columns)
                                            for target in targets for whose in (str(precision), "picolibc"))]
        for function, precision in rows]


def cycles(costs: Costs) -> Table:
    rows = at(20, "sinf sincosf tanf acosf atan2f expf logf powf fmodf sqrtf sin exp log pow fmod")
    rows += at(14, "sin") + at(5, "sinf atan2f expf powf")
    return beside_picolibc(costs, TIMED, rows, "mean_cycles", "worst_cycles")


def rounding(costs: Costs) -> Table:
    targets = ("cortex-m0", "cortex-m4f")
    return [["function", *(f"{label(target)} {title}" for target in targets for title in ("cycles", "bytes"))]] + [
        [f"`{function}`", *(costs.cell(target, function, 23, *columns) for target in targets
                            for columns in (("mean_cycles", "worst_cycles"), ("flash", "stack")))]
        for function in ("sinf", "tanf", "atan2f", "sin", "tan", "acos", "atan2")]


def instructions(costs: Costs) -> Table:
    return beside_picolibc(costs, COUNTED, SAMPLE, "mean", "worst")


def memory(costs: Costs) -> Table:
    return beside_picolibc(costs, TIMED, SAMPLE, "flash", "stack")


def rivals(costs: Costs) -> Table:
    def wins(target: str, means: dict[str, int]) -> str:
        ours = {function: round(costs.get(target, function, 20, "mean_cycles")) for function in means}
        return ", ".join(f"`{function}` {theirs:,} / {ours[function]:,}" for function, theirs in means.items()
                         if theirs < ours[function]) or "None"

    return [["library", "core", "where it is faster"]] + [
        [library, label(target), wins(target, means)] for library, target, means in RIVALS]


def losses(costs: Costs) -> Table:
    table = [["target", "measure", "precision", "the better C library / libfastm"]]
    for name, target in TARGETS.items():
        peers = ("picolibc", "newlib") if target.is_arm else ("picolibc",)
        time = ("mean cycles", "mean_cycles") if target.core else ("mean instructions", "mean")
        for measure, column in (time, ("flash", "flash")):
            for precision in PRECISIONS:
                pairs = {function: (round(min(costs.get(name, function, peer, column) for peer in peers)),
                                    round(costs.get(name, function, precision, column)))
                         for function, row in FUNCTIONS.items() if row.is_in_every_libm}
                lost = [f"{function} {theirs:,} / {ours:,}"
                        for function, (theirs, ours) in pairs.items() if theirs < ours]
                if lost:
                    table.append([label(name), measure, str(precision), ", ".join(lost)])
    return table


def loop(example: str) -> Table:
    head, *rows = application.table(example, libraries=(*application.LIBRARIES, application.WITH_HELPERS), precision=20)
    return [head] + [[core, library.replace(application.WITH_HELPERS, "with its soft float"), *figures]
                     for core, library, *figures in rows if library in application.LIBRARIES or core != "M4F"]


TABLES: dict[str, Callable[[Costs], Table]] = {
    "cycles": cycles, "rounding": rounding, "instructions": instructions, "memory": memory, "rivals": rivals,
    "motor": lambda _: loop("motor"), "sensor": lambda _: loop("sensor"),
}


def filled(text: str, costs: Costs) -> str:
    def markdown(found: re.Match[str]) -> str:
        if found[2] not in TABLES:
            raise ValueError(f"there is no table {found[2]}, only {', '.join(TABLES)}")
        head, *rows = TABLES[found[2]](costs)
        lines = ["| " + " | ".join(row) + " |" for row in (head, *rows)]
        return "\n".join([found[1], lines[0], "|---" * len(head) + "|", *lines[1:], found[3]])

    return re.sub(r"(<!-- bench-mcu: (\w+) -->).*?(<!-- end -->)", markdown, text, flags=re.DOTALL)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("csv", type=Path)
    parser.add_argument("pages", type=Path, nargs="*")
    options = parser.parse_args()
    try:
        costs = Costs(options.csv)
        for page in options.pages:
            page.write_text(filled(page.read_text(), costs))
        if not options.pages:
            for target, measure, precision, cases in losses(costs):
                print(f"{target:10}{measure:19}{precision:10}{cases}")
    except (OSError, RuntimeError, ValueError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()
