"""Run by PlatformIO for each copy of the library that it finds, used or not.

So this changes only the library's own environment, whose link flags and include path PlatformIO
hands on to a program that uses it.
"""
import re
from pathlib import Path

from SCons.Script import Import

Import("env", "pio_lib_builder")
library = globals()["env"]
root = Path(globals()["pio_lib_builder"].path)
macros = library.Flatten(library.get("CPPDEFINES", []))
has_standard_names = "FASTM_NO_STANDARD_NAMES" not in macros

if has_standard_names and "FASTM_EXTRA" in macros:
    library.Append(CPPPATH=[str(root / "libfastm/include/fastm/overlay")])

# arduino-pico and the Pico SDK link with --wrap=sinf and so on. A definition on the command line wins
# over their own __wrap_sinf, and leaves their fast arithmetic in use.
if has_standard_names and any(
        macro in macros for macro in ("ARDUINO_ARCH_RP2040", "LIB_PICO_FLOAT_PICO", "LIB_PICO_DOUBLE_PICO")):
    rows = (root / "libfastm/instance/function_list.h").read_text()
    families = "TRIG|EXTRA" if "FASTM_EXTRA" in macros else "TRIG"
    pattern = rf"^ *ROW\((\w+),.* (?:{families}),.* (?:STRONG|FINITE),"
    names = [name + suffix for name in re.findall(pattern, rows, re.MULTILINE) for suffix in ("", "f")]
    # The RP2350's coprocessor has a faster sqrt than ours.
    leaves_sqrt = "PICO_RP2350" in macros and "FASTM_REPRODUCIBLE" not in macros
    library.Append(CPPDEFINES=["FASTM_OVERRIDE_WRAP"], LINKFLAGS=[
        f"-Wl,--defsym=__wrap_{name}=fastm_shim_{name}"
        for name in names if name != "sqrt" or not leaves_sqrt])
