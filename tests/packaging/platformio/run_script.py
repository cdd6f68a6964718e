"""run_script.py LIBRARY MACRO...: prints the flags that the library's extraScript adds.

PlatformIO runs the script of a library that nothing uses too. So it gets no DefaultEnvironment here,
through which it would change the link of such a program.
"""
import json
import runpy
import sys
from pathlib import Path
from types import SimpleNamespace
from typing import Any


def append(**variables: list[str]) -> None:
    for flag in variables.get("LINKFLAGS", []):
        print(flag)
    for path in variables.get("CPPPATH", []):
        print(f"-I{path}")


folder = Path(sys.argv[1])
script = folder / json.loads((folder / "library.json").read_text())["build"]["extraScript"]
library = SimpleNamespace(Flatten=list, get=lambda name, default: sys.argv[2:], Append=append)
scons: Any = SimpleNamespace(Import=lambda *names: None)
sys.modules["SCons"] = sys.modules["SCons.Script"] = scons
runpy.run_path(str(script), {"env": library, "pio_lib_builder": SimpleNamespace(path=folder)})
