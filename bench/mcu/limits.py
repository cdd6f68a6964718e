"""Check a family's object, for one target, against the limits that hold without running it.

It calls nothing in libgcc or the C library; it takes no RAM; no path has too much stack, nor a
loop but the few that functions.py allows; and each function that has goals for its flash and its longest path
meets them.
"""

import argparse
import sys
import tempfile
from pathlib import Path

from bounds import Paths
from disassembly import Program
from functions import FAMILIES, functions_of
from goals import GOALS, SHARES_OF_TWIN, SHORTFALLS, most_stack
from toolchain import TARGETS, compile_shim, link, run_tool, sizes_of


def measures_of(name: str, function: str, shim: Path, elf: Path) -> dict[str, int]:
    """Of the function linked alone."""
    target = TARGETS[name]
    link(target, [function], shim, elf)
    bound = Paths(Program(target, elf)).bound(function)
    return {"flash": sizes_of(target, elf).flash, "worst": bound.instructions, "worst_cycles": bound.cycles}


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
    sound = () if faults else tuple(functions)
    for goal in GOALS:
        if (goal.target, goal.precision) == (name, precision) and goal.function in sound and "mean" not in goal.measure:
            value = measures_of(name, goal.function, shim, elf)[goal.measure]
            if value > (most := SHORTFALLS.get(goal, goal.most)):
                faults.append(f"{goal.function}: {goal.measure} is {value}, over {most}")
    for (function, where, at), shares in SHARES_OF_TWIN.items():
        if (where, at) == (name, precision) and function in sound:
            own, twin = (measures_of(name, each, shim, elf) for each in (function, function.replace("pi", "")))
            faults += [f"{function}: {measure} is {own[measure]}, over {share:.2f} of its twin's {twin[measure]}"
                       for measure, share in shares.items() if own[measure] > share * twin[measure]]
    return faults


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
