"""What libfastm aims at on microcontrollers, at -O2."""

from typing import NamedTuple

from functions import FUNCTIONS


def most_stack(name: str, precision: int | None) -> int:
    """In bytes. Correct rounding and the extra functions in double work in wider words."""
    function = FUNCTIONS[name]
    if function.family == "EXTRA" and function.code == "d":
        return 320 if name == "pow" else 200
    if function.family == "TRIG" and function.loops_at(precision):
        return 512
    return 288 if function.is_rounded_at(precision) else 128


class Goal(NamedTuple):
    function: str
    precision: int
    measure: str  # a column of the results
    target: str
    most: int


class Speedup(NamedTuple):
    """In mean cycles."""
    function: str
    precision: int
    target: str
    peer: str
    factor: int


GOAL_TARGETS = ("cortex-m0", "cortex-m3", "cortex-m4f", "rv32imac")
GOALS = [
    Goal(function, precision, measure, target, most)
    for functions, precision, measure, limits in (
        ("sinf", 5, "mean_cycles", (120, 65, 45, None)),
        ("sincosf", 5, "mean_cycles", (190, None, 72, None)),
        ("tanf", 5, "mean_cycles", (None, 83, None, None)),
        ("atan2f", 5, "mean_cycles", (210, 83, 62, None)),
        ("acosf", 5, "mean_cycles", (None, None, 55, None)),
        ("expf", 5, "mean_cycles", (140, 65, 42, None)),
        ("logf", 5, "mean_cycles", (180, 80, 50, None)),
        ("powf", 5, "mean_cycles", (420, 170, 125, None)),
        ("tanhf", 5, "mean_cycles", (320, None, 70, None)),
        ("sqrtf", 5, "mean_cycles", (120, None, None, None)),
        ("hypotf", 5, "mean_cycles", (220, None, 40, None)),
        ("fmodf", 5, "mean_cycles", (120, None, 60, None)),
        ("sqrt", 5, "mean_cycles", (None, None, 160, None)),
        ("expf logf tanhf", 5, "flash", (700, 700, 700, None)),
        ("powf", 5, "flash", (1400, 1400, 1400, None)),
        # The means may not be bought with a longer worst case than the first release's,
        ("sinf", 5, "worst_cycles", (307, 149, 119, None)),
        ("sincosf", 5, "worst_cycles", (388, 195, 256, None)),
        ("tanf", 5, "worst_cycles", (371, 188, 135, None)),
        ("atan2f", 5, "worst_cycles", (310, 161, 125, None)),
        ("acosf", 5, "worst_cycles", (264, 152, 66, None)),
        # nor with more than a quarter above its flash, but for Cortex-M3's two tables.
        ("sinf", 5, "flash", (785, 535, 600, 640)),
        ("sincosf", 5, "flash", (910, 630, 780, None)),
        ("tanf", 5, "flash", (860, 800, 670, None)),
        ("atan2f", 5, "flash", (905, 800, 615, None)),
        ("acosf", 5, "flash", (900, 600, 305, None)),
        # Instructions.
        ("sinf cosf", 5, "mean", (110, 50, None, 65)),
        ("tanf", 5, "mean", (250, 80, None, 100)),
        ("atan2f", 5, "mean", (250, 80, 45, 100)),
        ("asinf acosf", 5, "mean", (300, 100, 32, 130)),
        ("sin", 5, "mean", (180, 90, 90, 110)),
        ("sin", 12, "mean", (900, None, 250, None)),
        ("sinf", 5, "worst", (320, 130, 130, 150)),
        # The default precision. Cortex-M0's goals are what it takes not to slow the Pico SDK down.
        ("sinf", 20, "mean_cycles", (None, 80, 58, None)),
        ("tanf", 20, "mean_cycles", (None, 110, 105, None)),
        ("atan2f", 20, "mean_cycles", (None, 105, 100, None)),
        ("expf", 20, "mean_cycles", (None, 62, None, None)),
        ("logf", 20, "mean_cycles", (None, 75, None, None)),
        ("sqrtf", 20, "mean_cycles", (78, None, None, None)),
        ("exp", 20, "mean_cycles", (790, None, None, None)),
        ("log", 20, "mean_cycles", (800, None, None, None)),
        ("sqrt", 20, "mean_cycles", (205, None, None, None)),
        # For that a float may take 1.2 KB, and a double 2.5 KB.
        ("sinf tanf atan2f expf", 20, "flash", (1228, 1228, 1228, None)),
        ("logf sqrtf", 20, "flash", (1228, 1228, None, None)),
        ("exp log sqrt", 20, "flash", (2560, 2560, 2560, None)),
    )
    for function in functions.split()
    for target, most in zip(GOAL_TARGETS, limits) if most
]
# A goal that is not met yet, and what the tests allow in its place.
SHORTFALLS = {Goal("powf", 5, "flash", "cortex-m0", 1400): 1580, Goal("powf", 5, "flash", "cortex-m4f", 1400): 1460}
SPEEDUPS = [Speedup("sinf", 20, "cortex-m0", "picolibc", 10)]
# In the mean, no half-turn function is slower than its twin in radians. Further goals, by function,
# target and precision:
SHARES_OF_TWIN = {("sinpif", "cortex-m0", 5): {"flash": 2 / 3, "worst_cycles": 2 / 3}}
