#!/usr/bin/python3
"""Proves the error bounds of the hosts' double trigonometry. docs/accuracy.md says what they are."""
import argparse
import re
import sys
from pathlib import Path

from kernels import KERNELS
from source import Source


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('pattern', nargs='?', default='', help='of the names of the claims to prove')
    parser.add_argument('--root', type=Path, default=Path(__file__).resolve().parents[3])
    options = parser.parse_args()
    tried = failed = 0
    for precision, is_fused in (23, True), (23, False), (20, True), (20, False):
        source = Source(options.root, precision, is_fused)
        for kernel, claims in KERNELS.items():
            for case, claim in claims(source):
                name = f'{precision} {"fused" if is_fused else "plain"} {kernel}: {case}'
                if not re.search(options.pattern, name):
                    continue
                tried += 1
                try:
                    share = claim()
                    holds, reason = share < 1, f'{float(share):.3f} of its bound'
                except Exception as error:  # Steps that the model lacks must name their claim too.
                    holds, reason = False, f'{type(error).__name__}: {error}'
                failed += not holds
                print(f'{"proved" if holds else "FAILED"} {name}: {reason}', flush=True)
    print(f'{tried - failed} of {tried} claims are proved')
    return 1 if failed or not tried else 0


if __name__ == '__main__':
    sys.exit(main())
