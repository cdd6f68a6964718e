"""The arguments at which cost is measured. As a command, it prints the spans of one function's."""

import math
import random
import struct
import sys
from typing import Callable, NamedTuple

from functions import Function
from toolchain import SOURCE

Arguments = tuple[float, ...]
DIGITS = {"f": 24, "d": 53}
LARGEST_EXPONENT = {"f": 127, "d": 1023}
# The numbers nearest to a multiple of pi/2.
HARDEST = {"f": math.ldexp(16367173, 72), "d": math.ldexp(6381956970095103, 797)}
# Arguments whose results are so near a midpoint that correct rounding needs its full width.
HARD_CASES = {code: [row.split() for row in (SOURCE / "conformance/data" / name).read_text().splitlines()]
              for code, name in (("f", "hard-cases.txt"), ("d", "hard-doubles.txt"))}


class Domain(NamedTuple):
    spans: list[tuple[float, float]]  # of each typical argument
    centres: Arguments  # where a path changes, or digits cancel
    reference: Callable[..., float]  # of the first result


def in_half_turns(function: Callable[[float], float]) -> Domain:
    return Domain([(-2, 2)], (0.5, 1, 2), lambda x: function(math.pi * x))


def to_half_turns(domain: Domain) -> Domain:
    return domain._replace(reference=lambda *arguments: domain.reference(*arguments) / math.pi)


TURN, UNIT, THREE, TEN, POSITIVE = (-math.tau, math.tau), (-1, 1), (-3, 3), (-10, 10), (0.01, 100)
AXES, ARCS = (math.pi / 2, math.pi, math.tau), (1, 0.5)
# Where e^x, 2^x and 10^x leave the normal floats and doubles.
ENDS = (1, 38, 44, 88, 103, 127, 149, 308, 323, 709, 744, 1023, 1074)
DOMAINS = {
    "sin": Domain([TURN], AXES, math.sin),
    "cos": Domain([TURN], AXES, math.cos),
    "tan": Domain([TURN], AXES, math.tan),
    "sincos": Domain([TURN], AXES, math.sin),
    "asin": Domain([UNIT], ARCS, math.asin),
    "acos": Domain([UNIT], ARCS, math.acos),
    "atan": Domain([TEN], ARCS, math.atan),
    "atan2": Domain([TEN, TEN], (), math.atan2),
    "exp": Domain([TEN], ENDS, math.exp),
    "exp2": Domain([TEN], ENDS, lambda x: math.pow(2, x)),
    "exp10": Domain([TEN], ENDS, lambda x: math.pow(10, x)),
    "expm1": Domain([THREE], ENDS, math.expm1),
    "log": Domain([POSITIVE], (1,), math.log),
    "log2": Domain([POSITIVE], (1,), math.log2),
    "log10": Domain([POSITIVE], (1, 1000), math.log10),
    "log1p": Domain([(-0.5, 10)], (1,), math.log1p),
    "pow": Domain([(0.1, 10), THREE], (1, 2, 3, 10), math.pow),
    "sinh": Domain([THREE], ENDS, math.sinh),
    "cosh": Domain([THREE], ENDS, math.cosh),
    "tanh": Domain([THREE], (1, 9, 19), math.tanh),
    "fmod": Domain([(0, 50), (math.tau, math.tau)], (1, 3), math.fmod),
    "hypot": Domain([TEN, TEN], (3, 4), math.hypot),
    "sqrt": Domain([POSITIVE], (1, 2), math.sqrt),
    "cbrt": Domain([POSITIVE], (1, 27), lambda x: math.pow(x, 1 / 3)),
}
DOMAINS |= {stem + "pi": in_half_turns(DOMAINS[stem].reference) for stem in ("sin", "cos", "tan", "sincos")}
DOMAINS |= {stem + "pi": to_half_turns(DOMAINS[stem]) for stem in ("asin", "acos", "atan", "atan2")}


def domain_of(function: Function) -> Domain:
    if function.stem not in DOMAINS:
        raise ValueError(f"{function.stem} needs a row in DOMAINS, in bench/mcu/arguments.py")
    return DOMAINS[function.stem]


def rounded(code: str, *values: float) -> Arguments:
    return struct.unpack(f"{len(values)}{code}", struct.pack(f"{len(values)}{code}", *values))


def typical(function: Function) -> list[Arguments]:
    """The mean is over these."""
    generator = random.Random(1)
    return [rounded(function.code, *(generator.uniform(*span) for span in domain_of(function).spans))
            for _ in range(1000)]


def directed(function: Function) -> list[Arguments]:
    """Aimed at the long paths: cancellation of every depth, extreme exponents, and special values."""
    code, centres = function.code, domain_of(function).centres
    generator, digits, largest = random.Random(1), DIGITS[code], LARGEST_EXPONENT[code]
    least, greatest = math.ldexp(1, 2 - largest - digits), math.ldexp(2 - 2.0 ** (1 - digits), largest)
    values = [math.ldexp(1 + generator.random() * 0.99, generator.randint(-largest, largest)) for _ in range(60)]
    values += [0, 1, math.inf, math.nan, HARDEST[code], 3 * least, greatest, *centres]
    hard = [(float.fromhex(row[1]), float.fromhex(row[2])) for row in HARD_CASES[code]
            if row[0] == function.stem.replace("sincos", "sin")]
    if function.shape == "BINARY":
        pairs = [(least * y, least * x) for y in (1, 2, 3, 5, 7, 2 ** 15 + 1) for x in (1, 2, 3, 5, 7, 2 ** 16)]
        pairs += list(zip(values, reversed(values))) + [(least, 2.0 ** shift) for shift in (-digits, -8, 0)]
        pairs += [(greatest, 3 * least), *((a, b) for a in centres for b in centres), *hard]
        return [rounded(code, y, side * x) for y, x in pairs for side in (-1, 1)]
    values += [x for x, _ in hard]
    depths = range(1, digits + 2, 1 + len(centres) // 4)
    values += [centre * (1 + side * 1.3 * 2.0 ** -depth) for centre in centres for depth in depths for side in (-1, 1)]
    return [rounded(code, side * value) for value in values for side in (-1, 1)]


def require_plausible(function: Function, arguments: Arguments, results: Arguments) -> None:
    """Guards the measurement, as against a wrong calling convention. It is no test of accuracy."""
    if not math.isclose(results[0], domain_of(function).reference(*arguments), rel_tol=1e-3):
        raise RuntimeError(f"{function.name}{arguments} gave {results[0]}")


if __name__ == "__main__":
    if len(sys.argv) != 2 or sys.argv[1] not in DOMAINS:
        sys.exit(f"usage: arguments.py FUNCTION, which is one of: {' '.join(DOMAINS)}")
    print(*(end for span in DOMAINS[sys.argv[1]].spans for end in span), sep=",")
