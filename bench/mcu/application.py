"""Estimate the cycles and flash of an example's whole loop, with picolibc and with libfastm.

examples/motor runs closed, against the example's motor in a second emulator, whose time does not
count. examples/sensor gets random readings. Each call from the loop counts with all that it calls.
A target without published timings counts instructions in place of cycles.
"""

import argparse
import math
import random
import struct
import tempfile
from collections import Counter
from pathlib import Path
from typing import Callable, NamedTuple, Sequence

import unicorn

from disassembly import Program
from functions import FUNCTIONS
from machine import OUT, Machine
from soft_float import compile_helpers
from toolchain import SOURCE, TARGETS, Target, compile_shim, link, run_tool, sizes_of

CORES = ("cortex-m0", "cortex-m4f")
PRECISION, TICKS = 5, 500
# The structures, each with room to spare. Every emulator has them at the same addresses.
ROOM = 64
STATE, INPUTS, OUTPUTS = OUT, OUT + ROOM, OUT + 2 * ROOM
LIBM, SOFT_FLOAT, REST = "libm", "soft float", "the rest"
LIBRARIES, WITH_HELPERS = ("picolibc", "libfastm"), "+helpers"


class Result(NamedTuple):
    core: str
    library: str
    mean: float
    most: int
    flash: int
    parts: dict[str, float]  # of the mean


class Loop(Machine):
    """Also adds up the cycles by what the loop has called."""

    def __init__(self, program: Program, own_functions: list[str]) -> None:
        super().__init__(program)
        self.own_functions, self.part = own_functions, REST
        self.parts: Counter[str] = Counter()

    def time(self) -> int:
        """Of the latest call, so far."""
        return self.cycles if self.program.target.core else self.instructions

    def tick(self, args: tuple[float, ...], pointers: Sequence[int]) -> int:
        self.run("f", args, pointers)
        return self.time()

    def _on_block(self, uc: unicorn.Uc, address: int, size: int, _data: object) -> None:
        before, function = self.time(), self.program.owners[address]
        super()._on_block(uc, address, size, _data)
        if function in self.own_functions:
            self.part = REST
        elif self.part == REST:
            self.part = LIBM if any(row.stem in function for row in FUNCTIONS.values()) else SOFT_FLOAT
        self.parts[self.part] += self.time() - before


def build(target: Target, source: str, library: str | Path, folder: Path,
          objects: Sequence[Path] = ()) -> tuple[Program, list[str]]:
    """Link NAME_step from examples/FOLDER/NAME.c, and list that file's functions."""
    name = Path(source).stem
    part, elf = folder / f"{name}.o", folder / f"{name}.elf"
    run_tool(target, "gcc", "--specs=picolibc.specs", "-O2", "-D_GNU_SOURCE", "-ffunction-sections",
             "-c", SOURCE / "examples" / source, "-o", part)
    link(target, [f"{name}_step"], library, elf, [part, *objects])
    return Program(target, elf), run_tool(target, "nm", "-j", "--defined-only", part).split()


def drive_motor(loop: Loop, folder: Path) -> list[int]:
    motor = Machine(build(TARGETS["cortex-m4f"], "motor/motor.c", "picolibc", folder)[0])
    amperes, ticks = 5.0, []
    for _ in range(TICKS):
        ticks.append(loop.tick((amperes,), (STATE, INPUTS, OUTPUTS)))
        motor.uc.mem_write(OUTPUTS, bytes(loop.uc.mem_read(OUTPUTS, ROOM)))
        motor.run("f", (), (STATE, OUTPUTS, INPUTS))
        loop.uc.mem_write(INPUTS, bytes(motor.uc.mem_read(INPUTS, ROOM)))
    (torque_current,) = struct.unpack("<f", motor.uc.mem_read(STATE, 4))
    if not abs(torque_current - amperes) < 0.05:
        raise RuntimeError(f"the loop gave {torque_current} A for {amperes}")
    return ticks


def read_sensors(loop: Loop, _folder: Path) -> list[int]:
    generator, ticks = random.Random(1), []
    for _ in range(TICKS):
        pressure, resistance, humidity = (generator.uniform(*span) for span in ((7e4, 105e3), (4e3, 4e4), (0.1, 1)))
        loop.uc.mem_write(INPUTS, struct.pack("<3f", pressure, resistance, humidity))
        ticks.append(loop.tick((), (INPUTS, OUTPUTS)))
        (altitude,) = struct.unpack("<f", loop.uc.mem_read(OUTPUTS, 4))
        if not math.isclose(altitude, 44330.8 * (1 - math.pow(pressure / 101325, 0.190263)), abs_tol=0.3):
            raise RuntimeError(f"the loop gave {altitude} m at {pressure} Pa")
    return ticks


class Example(NamedTuple):
    source: str
    family: str
    run: Callable[[Loop, Path], list[int]]  # returns the cycles of each tick


EXAMPLES = {"motor": Example("motor/current_loop.c", "TRIG", drive_motor),
            "sensor": Example("sensor/weather.c", "EXTRA", read_sensors)}


def measure(example: Example, name: str, library: str, precision: int) -> Result:
    target = TARGETS[name]
    with tempfile.TemporaryDirectory() as folder:
        shim = Path(folder, "shim.o")
        if library != "picolibc":
            compile_shim(target, example.family, precision, shim)
        helpers = [compile_helpers(target, Path(folder, "helpers.o"))] if library == WITH_HELPERS else []
        loop = Loop(*build(target, example.source, shim if shim.exists() else library, Path(folder), helpers))
        flash = sizes_of(target, loop.program.elf).flash
        ticks = example.run(loop, Path(folder))
    return Result(target.core or name, library, sum(ticks) / TICKS, max(ticks), flash,
                  {part: loop.parts[part] / TICKS for part in (LIBM, SOFT_FLOAT, REST)})


def table(example: str, targets: tuple[str, ...] = CORES, libraries: tuple[str, ...] = LIBRARIES,
          precision: int = PRECISION) -> list[list[str]]:
    results = [measure(EXAMPLES[example], name, library, precision) for name in targets for library in libraries]
    return [["core", "library", "cycles a tick", "most seen", *results[0].parts, "flash, bytes"]] + [
        [core, library, *(f"{value:,.0f}" for value in (mean, most, *parts.values(), flash))]
        for core, library, mean, most, flash, parts in results]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--example", choices=EXAMPLES, default="motor")
    parser.add_argument("--targets", nargs="+", choices=TARGETS, default=CORES)
    parser.add_argument("--libraries", nargs="+", choices=(*LIBRARIES, WITH_HELPERS), default=LIBRARIES,
                        help=f"{WITH_HELPERS} is libfastm with its soft float")
    options = parser.parse_args()
    try:
        for row in table(options.example, tuple(options.targets), tuple(options.libraries)):
            print(f"{row[0]:10}{row[1]:10}" + "".join(f"{cell:>15}" for cell in row[2:]))
    except (OSError, RuntimeError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()
