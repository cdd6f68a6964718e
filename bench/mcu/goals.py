"""What libfastm aims at on microcontrollers, at -O2."""

from typing import NamedTuple

MOST_STACK = 128
MOST_SINF_FLASH = 640  # at precision 5


class Goal(NamedTuple):
    function: str
    precision: int
    measure: str  # a column of the results
    target: str
    most: int


GOAL_TARGETS = ("cortex-m0", "cortex-m3", "cortex-m4f", "rv32imac")
GOALS = [
    Goal(function, precision, measure, target, most)
    for functions, precision, measure, limits in (
        ("sinf cosf", 5, "mean", (110, 50, 30, 65)),
        ("tanf", 5, "mean", (250, 80, 40, 100)),
        ("atan2f", 5, "mean", (250, 80, 45, 100)),
        ("asinf acosf", 5, "mean", (300, 100, 32, 130)),
        ("sin", 5, "mean", (180, 90, 90, 110)),
        ("sin", 12, "mean", (900, None, 250, None)),
        ("sinf", 5, "worst", (320, 130, 130, 150)),
        ("sinf", 5, "flash", (MOST_SINF_FLASH,) * 4),
    )
    for function in functions.split()
    for target, most in zip(GOAL_TARGETS, limits) if most
]
