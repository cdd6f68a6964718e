"""Compile the shim for a microcontroller, and link functions with only what they need."""

import subprocess
from pathlib import Path
from typing import NamedTuple, Sequence

SOURCE = Path(__file__).resolve().parents[2]
FLASH, RAM = 0x0010_0000, 0x2000_0000
LINKER_SCRIPT = f"""SECTIONS {{
  . = {FLASH:#x};
  .text : {{ *(.text* .rodata* .srodata*) }}
  . = {RAM:#x};
  .data : {{ PROVIDE(__global_pointer$ = . + 0x800); *(.data* .sdata*) }}
  .tbss : {{ *(.tbss*) PROVIDE(__arm32_tls_tcb_offset = ABSOLUTE(8)); }}
  .bss : {{ *(.sbss* .bss* COMMON) }}
  /DISCARD/ : {{ *(.ARM.exidx* .ARM.extab* .eh_frame* .note*) }}
}}"""
# The configured build's flags for the library, at its default -O2.
LIBRARY_FLAGS = ("-std=gnu11 -O2 -fno-builtin -fno-lto -fvisibility=hidden -ffunction-sections -fdata-sections "
                 "-fno-fast-math -ffp-contract=off -DFASTM_CONTRACTION_IS_OFF")


class Target(NamedTuple):
    prefix: str  # of the cross tools' names
    flags: str  # that select the multilib
    model: str  # Unicorn's name for the CPU
    hard_float: bool  # floating-point arguments travel in FPU registers
    core: str = ""  # whose timings estimate its cycles

    @property
    def is_arm(self) -> bool:
        return self.prefix == ARM


ARM, RISCV = "arm-none-eabi-", "riscv64-unknown-elf-"
TARGETS = {
    "cortex-m0": Target(ARM, "-mthumb -mcpu=cortex-m0 -mfloat-abi=soft", "CORTEX_M0", False, "M0+"),
    "cortex-m3": Target(ARM, "-mthumb -mcpu=cortex-m3 -mfloat-abi=soft", "CORTEX_M3", False, "M3"),
    "cortex-m4f": Target(ARM, "-mthumb -mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16", "CORTEX_M4", True, "M4F"),
    "cortex-m7": Target(ARM, "-mthumb -mcpu=cortex-m7 -mfloat-abi=hard -mfpu=fpv5-d16", "CORTEX_M7", True),
    "rv32imac": Target(RISCV, "-march=rv32imac -mabi=ilp32", "SIFIVE_E31", False),
    "rv32imafc": Target(RISCV, "-march=rv32imafc -mabi=ilp32f", "SIFIVE_U34", True),
}


def run_tool(target: Target, tool: str, *arguments: str | Path) -> str:
    """Run one of the target's tools, and return what it printed."""
    command = [target.prefix + tool, *(target.flags.split() if tool == "gcc" else []), *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(f"{' '.join(command)} failed:\n{done.stderr}")
    return done.stdout


def compile_shim(target: Target, family: str, precision: int, output: Path, source: Path = SOURCE,
                 flags: Sequence[str] = ()) -> None:
    """The object of one family, as in the archives."""
    run_tool(target, "gcc", "--specs=picolibc.specs", *LIBRARY_FLAGS.split(), f"-DFASTM_PRECISION={precision}",
             f"-DFASTM_ONLY_{family}", *flags, "-c", source / "shim/shim.c", "-o", output)


def link(target: Target, functions: Sequence[str], library: str | Path, elf: Path,
         objects: Sequence[Path] = ()) -> None:
    """Link from "picolibc", "newlib" or the shim's object file. The first function is the entry."""
    script = elf.with_suffix(".ld")
    script.write_text(LINKER_SCRIPT)
    run_tool(target, "gcc", *([] if library == "newlib" else ["--specs=picolibc.specs"]),
             "-nostartfiles", "-T", script, "-o", elf, f"-Wl,--gc-sections,-e,{functions[0]}",
             *(f"-Wl,--require-defined={function}" for function in functions), *objects,
             *([library] if isinstance(library, Path) else []), "-lm")


class Sizes(NamedTuple):
    flash: int
    ram: int


def sizes_of(target: Target, elf: Path) -> Sizes:
    text, data, bss = map(int, run_tool(target, "size", elf).splitlines()[1].split()[:3])
    return Sizes(flash=text + data, ram=data + bss)
