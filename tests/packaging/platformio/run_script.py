"""run_script.py LIBRARY MACRO...: prints the link flags that the library's extraScript adds."""
import json
import runpy
import sys
from pathlib import Path
from types import SimpleNamespace
from typing import Any


def append(**variables: list[str]) -> None:
    for flag in variables.get("LINKFLAGS", []):
        print(flag)


folder = Path(sys.argv[1])
script = folder / json.loads((folder / "library.json").read_text())["build"]["extraScript"]
library = SimpleNamespace(Flatten=list, get=lambda name, default: sys.argv[2:],
                          Append=lambda **variables: None)
scons: Any = SimpleNamespace(DefaultEnvironment=lambda: SimpleNamespace(Append=append),
                             Import=lambda *names: None)
sys.modules["SCons"] = sys.modules["SCons.Script"] = scons
runpy.run_path(str(script), {"env": library, "pio_lib_builder": SimpleNamespace(path=folder)})
