"""Upper bounds on a function's instructions and stack, from its disassembly.

libfastm's firmware code has no loops and no indirect jumps, so its control flow is a directed
acyclic graph, and the longest path through that bounds every input. The path may be one that no
input takes. Code that breaks these assumptions is refused.
"""

import re
from pathlib import Path
from typing import NamedTuple

from toolchain import Target, run_tool

CONDITION = "(eq|ne|cs|cc|mi|pl|vs|vc|hi|ls|ge|lt|gt|le)"


class Step(NamedTuple):
    """One way through an instruction."""
    goes_to: int | None  # None to return
    calls: int | None = None
    pushes: int = 0  # bytes, negative to pop


class Bound(NamedTuple):
    instructions: int
    stack: int


def register_list_bytes(operands: str) -> int:
    total = 0
    for item in operands[operands.index("{") + 1:operands.index("}")].split(", "):
        span = re.fullmatch(r"[a-z](\d+)-[a-z](\d+)", item)
        total += (int(span[2]) - int(span[1]) + 1 if span else 1) * (8 if item[0] == "d" else 4)
    return total


def thumb_pushes(name: str, operands: str) -> int:
    if re.match("v?push", name) or re.match("v?stmdb", name) and operands.startswith("sp!"):
        return register_list_bytes(operands)
    if re.match("v?pop", name) or re.match("v?ldm", name) and operands.startswith("sp!"):
        return -register_list_bytes(operands)
    if indexed := re.search(r"\[sp, #(-?\d+)\]!|\[sp\], #(-?\d+)", operands):
        return -int(indexed[1] or indexed[2])
    if not operands.startswith("sp,"):
        return 0
    amount = re.fullmatch(r"sp, (?:sp, )?#(\d+)", operands)
    if not amount or name[:3] not in ("add", "sub"):
        raise ValueError(f"cannot follow the stack pointer through {name} {operands}")
    return int(amount[1]) * (1 if name.startswith("sub") else -1)


def thumb_steps(name: str, operands: str, following: int) -> list[Step]:
    destination = re.search(r"([0-9a-f]+) <[^+>]*(\+?)", operands)
    skipped = [Step(following)] if re.fullmatch(f"(b|bl|bx|pop|ldmia|ldr){CONDITION}|cbn?z", name) else []
    if destination and re.fullmatch(f"bl{CONDITION}?", name) and not destination[2]:
        return [Step(following, calls=int(destination[1], 16))]
    # A bl into the middle of a function is Thumb-1's long jump.
    if destination and re.fullmatch(f"b{CONDITION}?|bl|cbn?z", name):
        return skipped + [Step(int(destination[1], 16))]
    if name.startswith("bx") and operands == "lr" or "pc}" in operands or operands.startswith("pc, [sp]"):
        return skipped + [Step(None, pushes=thumb_pushes(name, operands))]
    if re.match("bl?x|tb[bh]", name) or operands.startswith("pc,"):
        raise ValueError(f"cannot follow {name} {operands}")
    return skipped + [Step(following, pushes=thumb_pushes(name, operands))]


def riscv_steps(name: str, operands: str, following: int) -> list[Step]:
    destination = re.search(r"([0-9a-f]+) <", operands)
    if name == "ret":
        return [Step(None)]
    if destination and name == "jal":
        return [Step(following, calls=int(destination[1], 16))]
    if destination and (name == "j" or name.startswith("b")):
        return [Step(int(destination[1], 16))] + ([] if name == "j" else [Step(following)])
    amount = re.fullmatch(r"sp,sp,(-?\d+)", operands) if name in ("add", "addi") else None
    if name.startswith("j") or operands.startswith("sp,") and not amount:
        raise ValueError(f"cannot follow {name} {operands}")
    return [Step(following, pushes=-int(amount[1]) if amount else 0)]


class Program:
    """The code of one linked ELF file."""

    def __init__(self, target: Target, elf: Path) -> None:
        self.steps_of = thumb_steps if target.is_arm else riscv_steps
        self.symbols = {fields[2]: int(fields[0], 16) & ~1
                        for fields in map(str.split, run_tool(target, "nm", "--defined-only", elf).splitlines())}
        self.code: dict[int, tuple[str, str, int]] = {}
        self.bounds: dict[int, Bound] = {}
        comment = "@" if target.is_arm else "#"
        for line in run_tool(target, "objdump", "-d", elf).splitlines():
            if found := re.match(rf" *([0-9a-f]+):\t([0-9a-f ]+)\t(\w+)\S*\t?([^{comment};]*)", line):
                address, size = int(found[1], 16), len(found[2].replace(" ", "")) // 2
                self.code[address] = (found[3], found[4].strip(), address + size)

    def bound(self, function: str) -> Bound:
        """Depth first, with the path in a list, since it is too long for recursion."""
        path = [self.symbols[function]]
        while path:
            if path[-1] not in self.code:
                raise ValueError(f"{function} runs into data at {path[-1]:#x}")
            steps = self.steps_of(*self.code[path[-1]])
            unknown = [address for step in steps for address in (step.goes_to, step.calls)
                       if address is not None and address not in self.bounds]
            if not unknown:
                ways = [self._bound_through(step) for step in steps]
                self.bounds[path.pop()] = Bound(max(way.instructions for way in ways), max(way.stack for way in ways))
            elif unknown[0] in path:
                raise ValueError(f"{function} has a loop at {unknown[0]:#x}")
            else:
                path.append(unknown[0])
        return self.bounds[self.symbols[function]]

    def _bound_through(self, step: Step) -> Bound:
        rest, callee = (Bound(0, 0) if address is None else self.bounds[address]
                        for address in (step.goes_to, step.calls))
        return Bound(1 + callee.instructions + rest.instructions, max(callee.stack, step.pushes + rest.stack))
