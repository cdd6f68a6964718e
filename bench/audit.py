#!/usr/bin/env python3
"""Compare the shares of CPU time that `fastm audit` reports with perf's, and time the audit.

perf names libm's inner functions only with glibc's debugging symbols (Debian's libc6-dbg).
"""

import argparse
import json
import re
import resource
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from statistics import median

from programs import PROGRAMS, write_inputs

LARGEST_SLOWDOWN = 2
LARGEST_GAP = 5
CALLS = Path(__file__).resolve().parent.parent / "tests/command/programs/calls.c"
COMMANDS = PROGRAMS | {step: f"./calls {step}" for step in ("callback", "thread-relay", "child-relay")}


def run(name: str, prefix: list[str], folder: Path) -> tuple[float, float]:
    """The elapsed time and the CPU time."""
    def clocks() -> tuple[float, float]:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return time.perf_counter(), usage.ru_utime + usage.ru_stime

    with (folder / "points").open("rb") as points:
        before = clocks()
        done = subprocess.run([*prefix, *COMMANDS[name].split()], stdin=points, stdout=subprocess.DEVNULL,
                              stderr=subprocess.PIPE, cwd=folder, check=False)
        after = clocks()
    if done.returncode != 0:
        sys.exit(f"{name} failed:\n{done.stderr.decode(errors='replace')}")
    return after[0] - before[0], after[1] - before[1]


def profile(name: str, functions: list[str], folder: Path) -> dict[str, float]:
    """Each function's percentage. glibc's symbols, such as __ieee754_atan2_fma, hold its name."""
    run(name, "perf record -q -e cpu-clock -F 10000 -o perf.data --".split(), folder)
    report = subprocess.run("perf script -i perf.data -F ip,sym,dso".split(), cwd=folder, check=True,
                            capture_output=True, text=True).stdout.splitlines()
    symbols = Counter(line.split()[1] for line in report if "/libm.so" in line)
    shares = dict.fromkeys(functions, 0.0)
    for symbol, count in symbols.items():
        words = re.split("[_@.]", symbol)
        if "branred" in words:  # glibc's reduction of a huge angle, which only the callback's tan needs
            words = ["tan"]
        # atan2f does most of its work in atanf.
        owners = [f for f in functions if f in words] or [f for f in functions if f.replace("2", "") in words]
        if owners:
            shares[owners[0]] += 100 * count / len(report)
    return shares


def compare(name: str, fastm: Path, rounds: int, folder: Path) -> bool:
    plain, audited, reports, profiles = [], [], [], []
    for _ in range(rounds):
        plain.append(run(name, [], folder))
        audited.append(run(name, [str(fastm), "audit", "--json", "audit.json", "--"], folder))
        reports.append(json.loads((folder / "audit.json").read_text())["functions"])
        profiles.append(profile(name, list(reports[0]), folder))
    elapsed, cpu = (min(after) / min(before) for before, after in zip(zip(*plain), zip(*audited)))
    print(f"{name}: the audit takes {elapsed:.2f} times as long, and {cpu:.2f} times the CPU time")
    gap = 0.0
    for function in reports[0]:
        ours = median(100 * report[function]["share"] for report in reports)
        theirs = median(shares[function] for shares in profiles)
        gap = max(gap, abs(ours - theirs))
        if max(ours, theirs) >= 1:
            print(f"    {function:10} audit {ours:5.1f}%   perf {theirs:5.1f}%", flush=True)
    return elapsed <= LARGEST_SLOWDOWN and gap <= LARGEST_GAP


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--programs", default=",".join(COMMANDS), help="default: %(default)s")
    parser.add_argument("build", type=Path)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        write_inputs(Path(folder))
        subprocess.run([*"cc -O1 -D_GNU_SOURCE -fno-builtin -o calls".split(), str(CALLS), "-lm", "-pthread"],
                       cwd=folder, check=True)
        missed = [name for name in options.programs.split(",")
                  if not compare(name, options.build.resolve() / "bin/fastm", options.rounds, Path(folder))]
    print(f"At most {LARGEST_SLOWDOWN} times as long, and within {LARGEST_GAP} points: "
          + (f"MISSED for {', '.join(missed)}" if missed else "met"))


if __name__ == "__main__":
    main()
