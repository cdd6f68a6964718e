"""Measure cycles, instructions, flash and stack on microcontrollers, beside picolibc's and newlib's.

Each function is linked alone, helpers included, and called under emulation. Cycles are estimates
from Arm's published timings, for the cores that have them. For libfastm, the worst case and the
stack are upper bounds over every path through the code, and `seen` is the most that an input took.
The C libraries loop, so for them all are the most seen, on every third input. So they are for the
few loops of libfastm's, whose inputs include the longest.
"""

import argparse
import csv
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

from arguments import Arguments, directed, require_plausible, typical
from bounds import Bound, Paths
from disassembly import Program
from functions import FUNCTIONS, Function
from goals import GOALS, SHARES_OF_TWIN, SPEEDUPS, most_stack
from machine import Count, Machine
from toolchain import SOURCE, TARGETS, compile_shim, link, sizes_of

PEERS = ("picolibc", "newlib")
PEER_STRIDE = 3


class Job(NamedTuple):
    target: str
    library: str
    precision: int | None
    options: argparse.Namespace


class Cost(NamedTuple):
    function: str
    target: str
    library: str
    precision: int | None
    mean_cycles: float | None
    worst_cycles: int | None
    seen_cycles: int | None
    mean: float  # this, worst and seen are instructions
    worst: int
    flash: int
    stack: int
    seen: int
    seen_at: str


def print_listing(function: str, machine: Machine, calls: int) -> None:
    print(f"\n{function}: runs and cycles in the mean call")
    for address, spent in sorted(machine.profile().items()):
        name, operands, _ = machine.program.code[address]
        print(f"{spent.instructions / calls:6.2f}{spent.cycles / calls:7.2f}  {address:x}  {name:8}{operands}")


def typical_counts(machine: Machine, function: Function, stride: int = 1) -> list[tuple[Count, Arguments]]:
    counts = []
    for arguments in typical(function)[::stride]:
        results, count = machine.call(function.code, arguments, function.outputs)
        require_plausible(function, arguments, results)
        counts.append((count, arguments))
    return counts


def means_of(counts: list[tuple[Count, Arguments]]) -> list[float]:
    """Instructions, and then cycles."""
    return [round(sum(column) / len(counts), 1) for column in zip(*(count for count, _ in counts))]


def measure(job: Job, function: Function, elf: Path) -> Cost:
    target = TARGETS[job.target]
    name, code, outputs = function.name, function.code, function.outputs
    program = Program(target, elf)
    machine = Machine(program)
    # The C libraries take up to a hundred times as long to emulate.
    stride = PEER_STRIDE if job.library in PEERS else 1
    counts = typical_counts(machine, function, stride)
    mean, mean_cycles = means_of(counts)
    if job.options.listing:
        print_listing(name, machine, len(counts))
    counts += [(machine.call(code, arguments, outputs)[1], arguments) for arguments in directed(function)[::stride]]
    slowest, seen_at = max(counts, key=lambda pair: (pair[0].cycles, pair[0].instructions))

    bound = reached = Bound(max(count.instructions for count, _ in counts), slowest.cycles, machine.peak_stack())
    if job.library not in PEERS and not function.loops_at(job.precision):
        bound = Paths(program).bound(function.symbol)
        if any(seen > most for seen, most in zip(reached, bound)):
            raise RuntimeError(f"{name} on {job.target} reached {reached}, beyond {bound}")
    cycles = (mean_cycles, bound.cycles, reached.cycles) if target.core else (None, None, None)
    return Cost(name, job.target, job.library, job.precision, *cycles, mean, bound.instructions,
                sizes_of(target, elf).flash, bound.stack, reached.instructions, " ".join(map(float.hex, seen_at)))


def run(job: Job) -> list[Cost]:
    with tempfile.TemporaryDirectory() as folder:
        target, elf = TARGETS[job.target], Path(folder, "function.elf")
        costs = []
        for function in (FUNCTIONS[name] for name in job.options.functions):
            shim = Path(folder, function.family + ".o")
            if job.precision and not shim.exists():
                compile_shim(target, function.family, job.precision, shim, job.options.source,
                             job.options.cflags.split())
            if job.precision or function.is_in_every_libm:
                link(target, [function.symbol], shim if job.precision else job.library, elf)
                costs.append(measure(job, function, elf))
        return costs


def print_target(target: str, costs: list[Cost]) -> None:
    def row(label: str, *cells: object) -> str:
        return f"{label:25}" + "".join(f"{'' if cell is None else cell:>8}" for cell in cells)

    core = TARGETS[target].core
    print(f"\n{target:25}{f'estimated {core} cycles' if core else '':>24}{'instructions':>24}{'bytes':>16}")
    print(row("", *(("mean", "worst", "seen") if core else [None] * 3), "mean", "worst", "seen", "flash", "stack"),
          " seen at")
    for cost in sorted(costs, key=lambda cost: list(FUNCTIONS).index(cost.function)):
        library = f"{cost.library} p{cost.precision}" if cost.precision else cost.library
        worst_cycles, worst = (cost.worst_cycles, cost.worst) if cost.precision else (None, None)
        print(row(f"  {cost.function:10}{library}", cost.mean_cycles, worst_cycles, cost.seen_cycles,
                  cost.mean, worst, cost.seen, cost.flash, cost.stack), "", cost.seen_at, flush=True)


def print_goals(costs: list[Cost]) -> None:
    def judge(what: str, cost: Cost, value: float, most: float) -> None:
        print(f"  {'met' if value <= most else 'MISSED':8}{cost.target:12}{cost.function:10}"
              f"p{cost.precision:<3}{what:13}{value:7} of {most}")

    ours = {(cost.function, cost.precision, cost.target): cost for cost in costs if cost.precision}
    print("\ngoals")
    for goal in GOALS:
        if cost := ours.get((goal.function, goal.precision, goal.target)):
            judge(goal.measure, cost, getattr(cost, goal.measure), goal.most)
    for peer in costs:
        for speedup in SPEEDUPS:
            cost = ours.get((speedup.function, speedup.precision, speedup.target))
            if cost and cost.mean_cycles and peer.mean_cycles and peer[:3] == (*cost[:2], speedup.peer):
                judge("mean_cycles", cost, cost.mean_cycles, int(peer.mean_cycles / speedup.factor))
    for (function, precision, target), cost in ours.items():
        if "pi" in function and (twin := ours.get((function.replace("pi", ""), precision, target))):
            mean = "mean_cycles" if cost.mean_cycles else "mean"
            for measure, share in {mean: 1.0, **SHARES_OF_TWIN.get((function, target, precision or 0), {})}.items():
                judge(measure, cost, getattr(cost, measure), round(share * getattr(twin, measure), 1))
    if ours:
        deepest = max(ours.values(), key=lambda cost: cost.stack - most_stack(cost.function, cost.precision))
        judge("stack", deepest, deepest.stack, most_stack(deepest.function, deepest.precision))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--targets", nargs="+", choices=TARGETS, default=list(TARGETS))
    parser.add_argument("--precisions", nargs="*", type=int, default=[5, 12, 14, 20, 23], metavar="N")
    parser.add_argument("--functions", nargs="+", choices=FUNCTIONS, default=list(FUNCTIONS))
    parser.add_argument("--peers", nargs="*", choices=PEERS, default=PEERS)
    parser.add_argument("--csv", type=Path, help="also write the results to this file")
    parser.add_argument("--source", type=Path, default=SOURCE, help="measure this source tree's library")
    parser.add_argument("--cflags", default="", help="more flags for the library, as in --cflags=-Os")
    parser.add_argument("--listing", action="store_true", help="print what each instruction adds to the mean")
    options = parser.parse_args()
    costs: list[Cost] = []
    try:
        with ProcessPoolExecutor(1 if options.listing else None) as pool:
            for target in options.targets:
                jobs = [Job(target, "libfastm", precision, options) for precision in options.precisions]
                jobs += [Job(target, peer, None, options) for peer in options.peers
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
