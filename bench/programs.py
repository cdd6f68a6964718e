#!/usr/bin/env python3
"""Time three unmodified programs with the system's libm and with each shim preloaded."""

import os
import random
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROUNDS = 15
PROGRAMS = {
    "sox": "sox -R -n -r 48000 -n synth 200 sine 440 sine 660 sine 100-8000".split(),
    "proj": "proj -b +proj=utm +zone=33 +ellps=WGS84".split(),
    "mawk": ["mawk", "BEGIN{for(i=0;i<3e6;i++)s+=atan2(sin(i),cos(i));print s}"],
}


def write_points(path: Path) -> None:
    """Two million points in UTM zone 33, in radians, as `proj -b` reads them."""
    rng = random.Random(1)
    path.write_bytes(b"".join(struct.pack("dd", rng.uniform(0.21, 0.31), rng.uniform(0, 1.4))
                              for _ in range(2_000_000)))


def seconds(command: list[str], shim: str, points: Path) -> float:
    with points.open("rb") as stream:
        start = time.perf_counter()
        subprocess.run(command, stdin=stream, stdout=subprocess.DEVNULL, check=True,
                       env={**os.environ, "LD_PRELOAD": shim})
        return time.perf_counter() - start


def main() -> None:
    shims = [str(Path(argument).resolve()) for argument in sys.argv[1:]]
    if not shims or not all(map(os.path.isfile, shims)):
        sys.exit("usage: programs.py SHIM...     (each an existing shared library)")
    print(f"\nWhole programs, best of {ROUNDS}\n{'':6}{'glibc':>9}" + "".join(f"{Path(s).stem:>20}" for s in shims))
    with tempfile.TemporaryDirectory() as folder:
        points = Path(folder, "points")
        write_points(points)
        for name, command in PROGRAMS.items():
            rounds = [[seconds(command, shim, points) for shim in ["", *shims]] for _ in range(ROUNDS)]
            glibc, *ours = [min(times) for times in zip(*rounds)]
            print(f"{name:6}{glibc:7.3f} s" + "".join(f"{best:11.3f} s {glibc / best:5.2f}x" for best in ours))


if __name__ == "__main__":
    main()
