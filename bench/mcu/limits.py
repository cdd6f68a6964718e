"""Check a family's object, for one target, against the limits and the goals.

It calls nothing in libgcc or the C library; it takes no RAM; no path has too much stack, nor a
loop but the few that functions.py allows; and each function meets its goals in goals.py. Estimated cycles
are the same in every run, so those are held too.
"""

import argparse
import functools
import sys
import tempfile
from pathlib import Path
from typing import Iterator

from bounds import Paths
from cost import PEERS, PEER_STRIDE, means_of, typical_counts
from disassembly import Program
from functions import FAMILIES, FUNCTIONS, Function, functions_of
from goals import GOALS, SHARES_OF_TWIN, SHORTFALLS, SPEEDUPS, most_stack
from machine import Machine
from toolchain import TARGETS, compile_shim, link, run_tool, sizes_of


def measures_of(name: str, function: Function, library: Path | str, elf: Path) -> dict[str, float]:
    """Of the function linked alone, from the shim's object or a C library."""
    target = TARGETS[name]
    link(target, [function.symbol], library, elf)
    program = Program(target, elf)
    stride = PEER_STRIDE if library in PEERS else 1
    mean, mean_cycles = means_of(typical_counts(Machine(program), function, stride))
    measures = {"flash": sizes_of(target, elf).flash, "mean": mean, "mean_cycles": mean_cycles}
    if library not in PEERS and not function.loops_at(None):
        bound = Paths(program).bound(function.symbol)
        measures |= {"worst": bound.instructions, "worst_cycles": bound.cycles}
    return measures


def missed_goals(name: str, functions: list[str], precision: int, shim: Path, elf: Path) -> Iterator[str]:
    @functools.cache
    def measured(function: str, library: Path | str = shim) -> dict[str, float]:
        return measures_of(name, FUNCTIONS[function], library, elf)

    def applies(function: str, at: int, target: str) -> bool:
        return (target, at) == (name, precision) and function in functions

    limits: list[tuple[str, str, float]] = [(goal.function, goal.measure, SHORTFALLS.get(goal, goal.most))
                                            for goal in GOALS if applies(goal.function, goal.precision, goal.target)]
    limits += [(each.function, "mean_cycles", measured(each.function, each.peer)["mean_cycles"] / each.factor)
               for each in SPEEDUPS if applies(each.function, each.precision, each.target)]
    limits += [(function, measure, share * measured(function.replace("pi", ""))[measure])
               for (function, target, at), shares in SHARES_OF_TWIN.items() if applies(function, at, target)
               for measure, share in shares.items()]
    for function, measure, most in limits:
        if (value := measured(function)[measure]) > most:
            yield f"{function}: {measure} is {value}, over {most:g}"


def faults_of(name: str, family: str, precision: int, shim: Path, elf: Path) -> list[str]:
    target = TARGETS[name]
    faults = [f"calls {symbol}" for symbol in run_tool(target, "nm", "-uj", shim).split()]
    if ram := sizes_of(target, shim).ram:
        faults.append(f"takes {ram} bytes of RAM")
    functions = {function.name: function for function in functions_of(family) if not function.loops_at(precision)}
    link(target, [function.symbol for function in functions.values()], shim, elf)
    paths = Paths(Program(target, elf))
    for function, row in functions.items():
        try:
            if (stack := paths.bound(row.symbol).stack) > most_stack(function, precision):
                faults.append(f"{function} takes {stack} bytes of stack")
        except ValueError as error:
            faults.append(str(error))
    # The goals are measured only on code that is otherwise sound.
    return faults or list(missed_goals(name, [row.name for row in functions_of(family)], precision, shim, elf))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("family", choices=FAMILIES)
    parser.add_argument("precision", type=int)
    parser.add_argument("--object", type=Path, help="check this in place of the shim")
    options = parser.parse_args()
    try:
        with tempfile.TemporaryDirectory() as folder:
            shim = options.object or Path(folder, "shim.o")
            if not options.object:
                compile_shim(TARGETS[options.target], options.family, options.precision, shim)
            faults = faults_of(options.target, options.family, options.precision, shim, Path(folder, "shim.elf"))
    except (OSError, RuntimeError) as error:
        parser.exit(2, f"{parser.prog}: {error}\n")
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
