"""Run by PlatformIO when it builds the library: takes the standard names back from arduino-pico.

That core links with --wrap=sinf and so on. A definition on the command line wins over the core's
own __wrap_sinf, and leaves its fast arithmetic in use.
"""
import re
from pathlib import Path

from SCons.Script import DefaultEnvironment, Import

Import("env", "pio_lib_builder")
library = globals()["env"]
macros = library.Flatten(library.get("CPPDEFINES", []))

if "LIB_PICO_FLOAT_PICO" in macros and "FASTM_NO_STANDARD_NAMES" not in macros:
    rows = Path(globals()["pio_lib_builder"].path, "libfastm/instance/function_list.h").read_text()
    families = "TRIG|EXTRA" if "FASTM_EXTRA" in macros else "TRIG"
    pattern = rf"^ *ROW\((\w+),.* (?:{families}),.* (?:STRONG|FINITE),"
    DefaultEnvironment().Append(LINKFLAGS=[
        f"-Wl,--defsym=__wrap_{name}{suffix}=fastm_shim_{name}{suffix}"
        for name in re.findall(pattern, rows, re.MULTILINE) for suffix in ("", "f")])
    library.Append(CPPDEFINES=["FASTM_OVERRIDE_WRAP"])
