#!/usr/bin/env python3
"""Time five unmodified programs with glibc, with the trigonometry's shim preloaded, and with both shims."""

import argparse
import os
import random
import shutil
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import geometric_mean

from targets import print_program_targets

# A hunter that turns towards a target on a Lissajous curve.
PURSUIT = """
local x, y = 0, 0
for step = 1, 5e6 do
  local t = step * 1e-3
  local heading = math.atan(50 * math.sin(t) - y, 80 * math.cos(0.7 * t) - x)
  x, y = x + 0.03 * math.cos(heading), y + 0.03 * math.sin(heading)
end
print(x, y)
"""

# A minute of a filtered sawtooth, raised by a fifth in a phase vocoder.
PITCH_SHIFT = """<CsoundSynthesizer>
<CsInstruments>
sr = 48000
ksmps = 32
nchnls = 1
0dbfs = 1
instr 1
  asaw vco2 0.3, 110
  kcutoff expon 60, p3, 6000
  afiltered butterlp asaw, kcutoff
  fspectrum pvsanal afiltered, 1024, 128, 1024, 1
  fraised pvscale fspectrum, 1.5
  araised pvsynth fraised
  out araised
endin
</CsInstruments>
<CsScore>
i 1 0 60
</CsScore>
</CsoundSynthesizer>
"""

# Each is single-threaded, runs in the folder that write_inputs fills, and has the points as its input.
PROGRAMS = {
    "sox": "sox -R -n -r 48000 -n synth 150 sine 440 sine 660 sine 100-8000",
    "lua": "lua5.4 pursuit.lua",
    "csound": "csound -d -m0 -+rtaudio=null -+rtmidi=null -h -f -o shifted.raw shift.csd",
    "proj": "proj -b +proj=utm +zone=33 +ellps=WGS84",
    "ffmpeg": "ffmpeg -nostdin -v warning -threads 1 -filter_threads 1 -f lavfi -i testsrc2=s=2048x1024:r=1:d=1 "
              "-vf format=gray,v360=e:fisheye:h_fov=180:v_fov=180:yaw=30:pitch=20:w=2048:h=2048 -f rawvideo -",
}


def write_inputs(folder: Path) -> None:
    (folder / "pursuit.lua").write_text(PURSUIT)
    (folder / "shift.csd").write_text(PITCH_SHIFT)
    # In UTM zone 33, in radians, as `proj -b` reads them.
    rng = random.Random(1)
    (folder / "points").write_bytes(b"".join(struct.pack("dd", rng.uniform(0.21, 0.31), rng.uniform(0, 1.4))
                                             for _ in range(3_000_000)))


def seconds(name: str, shims: str, loader: list[str], folder: Path) -> float:
    command, *arguments = PROGRAMS[name].split()
    with (folder / "points").open("rb") as points:
        start = time.perf_counter()
        run = subprocess.run([*loader, str(shutil.which(command)), *arguments], stdin=points, stdout=subprocess.DEVNULL,
                             stderr=subprocess.PIPE, cwd=folder, env={**os.environ, "LD_PRELOAD": shims}, check=False)
        elapsed = time.perf_counter() - start
    # The loader only warns of a library that it cannot preload.
    if run.returncode != 0 or b"LD_PRELOAD" in run.stderr:
        sys.exit(f"{name} failed with {shims or 'glibc'}:\n{run.stderr.decode(errors='replace')}")
    return elapsed


def shims_of(build: str, column: str, precisions: list[str], needs_extras: bool) -> dict[str, str]:
    """The values of LD_PRELOAD, by the names of their columns."""
    shims = {}
    for precision in precisions:
        folder = Path(build, "lib/fastm").resolve()
        trig, extra = folder / f"libfastm-p{precision}.so", folder / f"libfastm-extra-p{precision}.so"
        for shim in (trig, extra) if needs_extras else (trig,):
            if not shim.is_file():
                sys.exit(f"{shim} does not exist")
        shims[column + precision] = str(trig)
        if extra.is_file():
            shims[f"{column}{precision}+extra"] = f"{trig}:{extra}"
    return shims


def loader_in(folder: Path) -> list[str]:
    """What goes before a command to run it with that folder's glibc."""
    loaders = sorted(folder.glob("ld-linux*.so.*"))
    if not loaders or not (folder / "libm.so.6").is_file():
        sys.exit(f"{folder} lacks glibc's ld-linux*.so.* or libm.so.6")
    return [str(loaders[0]), "--library-path", str(folder)]


def read_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=15)
    parser.add_argument("--programs", default=",".join(PROGRAMS), help="default: %(default)s")
    parser.add_argument("--baseline", help="another build folder, to race in the same run")
    parser.add_argument("--glibc", type=Path, help="the folder of another glibc's loader and libraries, to race too")
    parser.add_argument("build")
    parser.add_argument("precisions", nargs="+")
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")
    options.programs = options.programs.split(",")
    for name in options.programs:
        if name not in PROGRAMS:
            parser.error(f"there is no program '{name}'")
        if not shutil.which(command := PROGRAMS[name].split()[0]):
            parser.error(f"{command} is not installed")
    return options


def race(names: list[str], shims: dict[str, str], loader: list[str], rounds: int,
         folder: Path) -> dict[str, dict[str, float]]:
    """Prints a table, and returns each column's speed-up of each program."""
    print("\nWhole programs with " + (f"the glibc in {loader[-1]}" if loader else "the system's glibc")
          + f", best of {rounds}\n{'':8}{'glibc':>9}" + "".join(f"{column:>17}" for column in shims))
    gains: dict[str, dict[str, float]] = {column: {} for column in shims}
    for name in names:
        times = [[seconds(name, shim, loader, folder) for shim in ["", *shims.values()]] for _ in range(rounds)]
        glibc, *ours = [min(each) for each in zip(*times)]
        print(f"{name:8}{glibc:7.3f} s" + "".join(f"{best:8.3f} s {glibc / best:5.2f}x" for best in ours), flush=True)
        for column, best in zip(shims, ours):
            gains[column][name] = glibc / best
    print(f"{'geometric mean':17}" + "".join(f"{geometric_mean(gain.values()):16.2f}x" for gain in gains.values()))
    return gains


def main() -> None:
    options = read_options()
    shims = shims_of(options.build, "p", options.precisions, needs_extras=True)
    if options.baseline:
        shims |= shims_of(options.baseline, "base", options.precisions, needs_extras=False)
    other_loader = loader_in(options.glibc.resolve()) if options.glibc else None
    with tempfile.TemporaryDirectory() as folder:
        write_inputs(Path(folder))
        gains = race(options.programs, shims, [], options.rounds, Path(folder))
        if set(options.programs) == set(PROGRAMS):
            print_program_targets(gains)
        if other_loader:
            race(options.programs, shims, other_loader, options.rounds, Path(folder))


if __name__ == "__main__":
    main()
