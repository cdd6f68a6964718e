"""Measure the soft-float helpers beside libgcc's: estimated cycles, or instructions on RISC-V.

The mean is over operands that are uniform within 10 of 0, or integers of every length. libfastm's
worst case is an upper bound over every path through the code. libgcc has loops, so its worst case
is the most that an operand took, among zeros, subnormal numbers, infinities and other hard ones.
"""

import argparse
import itertools
import math
import random
import struct
import tempfile
from pathlib import Path
from typing import NamedTuple, Sequence

from bounds import Paths
from disassembly import Program
from machine import Machine
from toolchain import LIBRARY_FLAGS, SOURCE, TARGETS, Target, link, run_tool, sizes_of

CORES = ("cortex-m0", "cortex-m3", "cortex-m4f", "rv32imac")
SAMPLES = 1000


class Helper(NamedTuple):
    arm: str
    gnu: str  # empty if only Arm has it
    code: str  # of the operands, as in the struct module
    operands: int

    def symbol(self, target: Target) -> str:
        return f"__aeabi_{self.arm}" if target.is_arm else self.gnu and f"__{self.gnu}"


def helpers_of(f: str, sf: str) -> list[Helper]:
    return [*(Helper(f + name, f"{name}{sf}3", f, 2) for name in ("add", "sub", "mul", "div")),
            *(Helper(f"{f}cmp{name}", f"{name}{sf}2", f, 2) for name in ("lt", "le", "gt", "ge", "eq")),
            Helper(f"{f}cmpun", f"unord{sf}2", f, 2), Helper(f"c{f}cmple", "", f, 2),
            Helper(f"{f}2iz", f"fix{sf}si", f, 1), Helper(f"{f}2uiz", f"fixuns{sf}si", f, 1),
            Helper(f"i2{f}", f"floatsi{sf}", "i", 1), Helper(f"ui2{f}", f"floatunsi{sf}", "I", 1),
            Helper(f"l2{f}", f"floatdi{sf}", "q", 1), Helper(f"ul2{f}", f"floatundi{sf}", "Q", 1)]


HELPERS = {helper.arm: helper for helper in (*helpers_of("f", "sf"), *helpers_of("d", "df"),
                                             Helper("f2d", "extendsfdf2", "f", 1), Helper("d2f", "truncdfsf2", "d", 1))}
# Mean cycles. Every other helper must only be faster than libgcc's.
GOALS = {
    "cortex-m0": {"fadd": 72, "fsub": 72, "fmul": 65, "fdiv": 110, "fcmplt": 20, "fcmple": 20, "fcmpgt": 20,
                  "fcmpge": 20, "fcmpeq": 20, "dadd": 140, "dsub": 140, "dmul": 240, "ddiv": 400},
    "cortex-m3": {"fdiv": 65, "fcmplt": 18, "fcmple": 18, "fcmpgt": 18, "fcmpge": 18, "fcmpeq": 18, "ddiv": 220},
}


class Cost(NamedTuple):
    mean: float
    zero: int  # with 0 as the first operand
    worst: int


def compile_helpers(target: Target, output: Path, flags: Sequence[str] = ()) -> Path:
    """As in the archive."""
    run_tool(target, "gcc", "--specs=picolibc.specs", *LIBRARY_FLAGS.split(), *flags,
             "-c", SOURCE / "shim/soft_float.c", "-o", output)
    return output


def typical(helper: Helper, count: int) -> list[tuple[float, ...]]:
    generator = random.Random(1)

    def draw() -> float:
        if helper.code in "fd":
            return generator.uniform(0 if helper.arm.endswith("uiz") else -10, 10)
        size = generator.getrandbits(generator.randrange(1, 8 * struct.calcsize(helper.code)))
        return size if helper.code.isupper() else generator.choice((-size, size))

    return [tuple(draw() for _ in range(helper.operands)) for _ in range(count)]


def hard(helper: Helper) -> list[tuple[float, ...]]:
    if helper.code not in "fd":
        return [(0,), (1,), (2**31 - 1,)]
    least, ulp, huge = (2.0**-149, 2.0**-23, 3e38) if helper.code == "f" else (5e-324, 2.0**-52, 1.7e308)
    sizes = (0, least, 3 * least, 1.3 * least / ulp, 1e-40, 1, 1 + ulp, math.pi, 3e9, huge, math.inf, math.nan)
    return list(itertools.product([*sizes, *(-size for size in sizes)], repeat=helper.operands))


def is_ours(program: Program, symbol: str) -> bool:
    return any(name.startswith("fastm_soft_") and address == program.symbols[symbol]
               for name, address in program.symbols.items())


def measure(program: Program, helper: Helper, options: argparse.Namespace) -> Cost:
    target = program.target
    symbol = helper.symbol(target)
    machine = Machine(program, symbol)

    def cost(operands: tuple[float, ...]) -> int:
        count = machine.run(helper.code, operands, ())
        return count.cycles if target.core else count.instructions

    costs = [cost(operands) for operands in typical(helper, options.samples)]
    if options.listing and is_ours(program, symbol):
        for address, spent in sorted(machine.profile().items()):
            print(f"{spent.instructions / len(costs):6.2f}{spent.cycles / len(costs):7.2f}  {address:x} ",
                  *program.code[address][:2])
    worst = max(*costs, *map(cost, hard(helper)))
    if is_ours(program, symbol):
        bound = Paths(program).bound(symbol)
        seen, worst = worst, bound.cycles if target.core else bound.instructions
        if seen > worst:
            raise RuntimeError(f"{symbol} took {seen}, beyond its bound of {worst}")
    return Cost(sum(costs) / len(costs), cost((0, 3)[:helper.operands]), worst)


def report(name: str, folder: Path, options: argparse.Namespace) -> bool:
    """Print one target's table, and return whether it meets every goal."""
    # Helpers take their operands in the core's registers, even in a hard-float build.
    target, meets_all = TARGETS[name]._replace(hard_float=False), True
    libraries: list[str | Path] = [compile_helpers(target, folder / "soft_float.o", options.cflags.split()), "picolibc"]

    def linked(keys: Sequence[str]) -> list[Path]:
        """With our helpers, and with libgcc's."""
        elves = [folder / "ours.elf", folder / "peer.elf"]
        for library, elf in zip(libraries, elves):
            link(target, [HELPERS[key].symbol(target) for key in keys], library, elf)
        return elves

    keys = [key for key in options.helpers if HELPERS[key].symbol(target)]
    ours, peer = (Program(target, elf) for elf in linked(keys))
    print(f"\n{name}, in {'cycles' if target.core else 'instructions'}: libfastm / libgcc")
    print(f"{'':10}" + "".join(f"{title:>14}" for title in ("mean", "with a zero", "worst")) + "  goal")
    for key in keys:
        helper, goal = HELPERS[key], GOALS.get(name, {}).get(key)
        if goal or is_ours(ours, helper.symbol(target)):
            cost, theirs = measure(ours, helper, options), measure(peer, helper, options)
            is_met = cost.mean < theirs.mean and cost.mean <= (goal or math.inf)
            print(f"{key:10}" + "".join(f"{f'{a:.0f} / {b:.0f}':>14}" for a, b in zip(cost, theirs)),
                  "", "met:" if is_met else "MISSED:", goal or "faster", flush=True)
            meets_all &= is_met
    paths, symbols = Paths(ours), [HELPERS[key].symbol(target) for key in keys]
    print("most bytes of stack:", max((paths.bound(name).stack for name in symbols if is_ours(ours, name)), default=0))
    for f in "fd":
        basics = [f + operation for operation in ("add", "sub", "mul", "div", "cmplt")]
        print(f"bytes of {', '.join(basics)}:", " / ".join(str(sizes_of(target, elf).flash) for elf in linked(basics)))
    return meets_all


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--targets", nargs="+", choices=TARGETS, default=CORES)
    parser.add_argument("--helpers", nargs="+", choices=HELPERS, default=list(HELPERS))
    parser.add_argument("--samples", type=int, default=SAMPLES)
    parser.add_argument("--cflags", default="", help="more flags for the library, as in --cflags=-Os")
    parser.add_argument("--listing", action="store_true", help="print what each instruction adds to the mean")
    options = parser.parse_args()
    try:
        with tempfile.TemporaryDirectory() as folder:
            verdicts = [report(name, Path(folder), options) for name in options.targets]
    except (OSError, RuntimeError, ValueError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")
    if not all(verdicts):
        parser.exit(1, f"{parser.prog}: a goal was missed\n")


if __name__ == "__main__":
    main()
