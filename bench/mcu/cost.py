"""Measure instructions, flash and stack on microcontrollers, beside picolibc's and newlib's.

Each function is linked alone, helpers included, and called under emulation: the counts are
instructions, not cycles. For libfastm, `worst` and `stack` are upper bounds over every path through
the code, and `seen` is the most instructions that an input took. The C libraries loop, so for them
all three are the most seen, on every third input.
"""

import argparse
import csv
import math
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

from arguments import Arguments, directed, typical
from bounds import Bound, Program
from goals import GOALS, MOST_STACK
from machine import Machine
from toolchain import FUNCTIONS, STEMS, TARGETS, compile_shim, link, sizes_of

PEERS = ("picolibc", "newlib")
PEER_STRIDE = 3


class Job(NamedTuple):
    target: str
    library: str
    precision: int | None
    functions: list[str]


class Cost(NamedTuple):
    function: str
    target: str
    library: str
    precision: int | None
    mean: float
    worst: int
    flash: int
    stack: int
    seen: int
    seen_at: str


def require_plausible(stem: str, arguments: Arguments, results: Arguments) -> None:
    """Guards the measurement, as against a wrong calling convention. It is no test of accuracy."""
    for name, got in zip(("sin", "cos") if stem == "sincos" else (stem,), results):
        if not math.isclose(got, getattr(math, name)(*arguments), rel_tol=1e-3):
            raise RuntimeError(f"{name}{arguments} gave {got}")


def measure(job: Job, function: str, elf: Path) -> Cost:
    target = TARGETS[job.target]
    stem, code = (function, "d") if function in STEMS else (function[:-1], "f")
    outputs = 2 if stem == "sincos" else 0
    machine = Machine(target, elf)
    # The C libraries take up to a hundred times as long to emulate.
    stride = PEER_STRIDE if job.library in PEERS else 1
    counts = []
    for arguments in typical(stem, code)[::stride]:
        results, count = machine.call(code, arguments, outputs)
        require_plausible(stem, arguments, results)
        counts.append((count, arguments))
    mean = sum(count for count, _ in counts) / len(counts)
    counts += [(machine.call(code, arguments, outputs)[1], arguments) for arguments in directed(stem, code)[::stride]]
    seen, seen_at = max(counts, key=lambda pair: pair[0])

    bound = reached = Bound(seen, machine.peak_stack())
    if job.library not in PEERS:
        bound = Program(target, elf).bound(function)
        if reached.instructions > bound.instructions or reached.stack > bound.stack:
            raise RuntimeError(f"{function} on {job.target} reached {reached}, beyond {bound}")
    return Cost(function, job.target, job.library, job.precision, round(mean, 1), bound.instructions,
                sizes_of(target, elf).flash, bound.stack, seen, " ".join(map(float.hex, seen_at)))


def run(job: Job) -> list[Cost]:
    with tempfile.TemporaryDirectory() as folder:
        shim, elf = Path(folder, "shim.o"), Path(folder, "function.elf")
        if job.precision:
            compile_shim(TARGETS[job.target], job.precision, shim)
        costs = []
        for function in job.functions:
            link(TARGETS[job.target], [function], shim if job.precision else job.library, elf)
            costs.append(measure(job, function, elf))
        return costs


def print_target(target: str, costs: list[Cost]) -> None:
    print(f"\n{target:25}{'mean':>8}{'worst':>8}{'seen':>8}{'flash':>8}{'stack':>8}  seen at")
    for cost in sorted(costs, key=lambda cost: FUNCTIONS.index(cost.function)):
        library = f"{cost.library} p{cost.precision}" if cost.precision else cost.library
        print(f"  {cost.function:9}{library:14}{cost.mean:8.1f}{cost.worst if cost.precision else '':>8}"
              f"{cost.seen:8}{cost.flash:8}{cost.stack:8}  {cost.seen_at}", flush=True)


def print_goals(costs: list[Cost]) -> None:
    def judge(what: str, cost: Cost, value: float, most: int) -> None:
        print(f"  {'met' if value <= most else 'MISSED':8}{cost.target:12}{cost.function:8}"
              f"p{cost.precision:<3}{what:6}{value:7} of {most}")

    ours = {(cost.function, cost.precision, cost.target): cost for cost in costs if cost.precision}
    print("\ngoals")
    for goal in GOALS:
        if cost := ours.get((goal.function, goal.precision, goal.target)):
            judge(goal.measure, cost, getattr(cost, goal.measure), goal.most)
    if ours:
        deepest = max(ours.values(), key=lambda cost: cost.stack)
        judge("stack", deepest, deepest.stack, MOST_STACK)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--targets", nargs="+", choices=TARGETS, default=list(TARGETS))
    parser.add_argument("--precisions", nargs="*", type=int, default=[5, 12], metavar="N")
    parser.add_argument("--functions", nargs="+", choices=FUNCTIONS, default=FUNCTIONS)
    parser.add_argument("--peers", nargs="*", choices=PEERS, default=PEERS)
    parser.add_argument("--csv", type=Path, help="also write the results to this file")
    options = parser.parse_args()
    costs: list[Cost] = []
    try:
        with ProcessPoolExecutor() as pool:
            for target in options.targets:
                jobs = [Job(target, "libfastm", precision, options.functions) for precision in options.precisions]
                jobs += [Job(target, peer, None, options.functions) for peer in options.peers
                         if peer != "newlib" or TARGETS[target].is_arm]
                measured = [cost for batch in pool.map(run, jobs) for cost in batch]
                print_target(target, measured)
                costs += measured
        print_goals(costs)
        if options.csv:
            with options.csv.open("w", newline="") as stream:
                csv.writer(stream, lineterminator="\n").writerows([Cost._fields, *costs])
    except (OSError, RuntimeError, ValueError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()
