"""The functions to measure: each row of the library's list, in float and in double."""

import re
from typing import NamedTuple

from toolchain import SOURCE


class Function(NamedTuple):
    stem: str  # the name in double
    code: str  # struct's: "f" for float, "d" for double
    shape: str
    family: str
    standard: str

    @property
    def name(self) -> str:
        return self.stem + "f" * (self.code == "f")

    @property
    def symbol(self) -> str:
        """Without a standard name, the shim has only its inner one."""
        return "fastm_shim_" * (self.standard == "UNNAMED") + self.name

    @property
    def outputs(self) -> int:
        """How many results it stores through pointers."""
        return 2 if self.shape == "PAIR" else 0

    @property
    def is_in_every_libm(self) -> bool:
        return self.standard in ("STRONG", "FINITE")

    def is_rounded_at(self, precision: int | None) -> bool:
        return precision == 23 and self.family == "TRIG"

    def loops_at(self, precision: int | None) -> bool:
        """fmod does for a wide gap between its exponents, and correct rounding's accurate pass over its limbs."""
        return self.stem == "fmod" or self.is_rounded_at(precision) and (self.code == "d" or self.shape == "BINARY")


def read_list() -> dict[str, Function]:
    text = (SOURCE / "libfastm/instance/function_list.h").read_text()
    rows = [row.split(", ") for row in re.findall(r"^ *ROW\((.*)\)", text, flags=re.MULTILINE)]
    functions = [Function(stem, code, shape, family, standard)
                 for code in "fd" for stem, _, shape, family, _, _, standard, _ in rows]
    return {function.name: function for function in functions}


FUNCTIONS = read_list()
FAMILIES = list(dict.fromkeys(function.family for function in FUNCTIONS.values()))


def functions_of(family: str) -> list[Function]:
    return [function for function in FUNCTIONS.values() if function.family == family]
