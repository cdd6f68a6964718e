"""Print the flash and stack that each trigonometric float function takes from the single source file.

The file gets only the flags given, as in a user's project, and is linked with --gc-sections.
Unoptimised code has loops, so the stack is the deepest seen under emulation.
"""

import argparse
import tempfile
from pathlib import Path

from arguments import directed, require_plausible, typical
from disassembly import Program
from functions import Function, functions_of
from machine import Machine
from toolchain import SOURCE, TARGETS, link, run_tool, sizes_of

FLOATS = [function for function in functions_of("TRIG") if function.code == "f"]


def deepest_stack(program: Program, function: Function) -> int:
    machine, outputs = Machine(program, function.symbol), function.outputs
    for arguments in typical(function)[:8]:
        require_plausible(function, arguments, machine.call("f", arguments, outputs)[0])
    for arguments in directed(function):
        machine.call("f", arguments, outputs)
    return machine.peak_stack()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--flash-only", action="store_true")
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("flags", nargs=argparse.REMAINDER, help="for the compiler")
    options = parser.parse_args()
    target = TARGETS[options.target]
    try:
        with tempfile.TemporaryDirectory() as folder:
            library, alone, together = (Path(folder, name) for name in ("fastm.o", "alone.elf", "together.elf"))
            run_tool(target, "gcc", "--specs=picolibc.specs", *options.flags, "-DFASTM_ONLY_TRIG",
                     "-c", SOURCE / "shim/fastm.c", "-o", library)
            link(target, [function.symbol for function in FLOATS], library, together)
            program = None if options.flash_only else Program(target, together)
            for function in FLOATS:
                link(target, [function.symbol], library, alone)
                print(function.name, sizes_of(target, alone).flash,
                      deepest_stack(program, function) if program else "-")
    except (OSError, RuntimeError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()
