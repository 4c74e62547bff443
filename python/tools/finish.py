"""The last step of the build: writes what follows from the catalog into the package.

finish.py PACKAGE HEADERS PROGRAM MODULES, the last two as seen from the package.
"""

import importlib
import json
import re
import sys
from pathlib import Path
from typing import Any

UFUNC_HEAD = "import numpy\n\n"
REFERENCE_HEAD = """from decimal import Decimal
from typing import overload

from ._numbers import ComplexDecimal as ComplexDecimal
from ._numbers import Number, Real

"""


def descriptions(headers: Path) -> dict[str, str]:
    """A declaration is described by the last /// comment before it, its twins too."""
    found: dict[str, str] = {}
    for header in sorted(headers.glob("*.hpp")):
        text = header.read_text(encoding="utf-8")
        for comment, body in re.findall(
            r"((?:^///.*\n)+)((?:^(?!///).*\n)+)", text, re.M
        ):
            for name in re.findall(r"^double (\w+)\(", body, re.M):
                found.setdefault(
                    name, re.sub(r"^/// ?", "", comment, flags=re.M).strip()
                )
    return found


def reference_stub(function: Any) -> str:
    def line(kind: str, result: str) -> str:
        arguments = ", ".join(f"{name}: {kind}" for name in function.arguments)
        return (
            f"def {function.name}({arguments}, *, digits: int = ...) -> {result}: ...\n"
        )

    if not function.takes_complex:
        return line("Real | str", "Decimal")
    forms = [line("Real", "Decimal"), line("Number", "Decimal | ComplexDecimal")]
    return "".join("@overload\n" + form for form in forms)


def main() -> None:
    package, headers = (Path(word) for word in sys.argv[1:3])
    sys.path.insert(0, str(package))
    catalog = importlib.import_module("_core").catalog()
    described = descriptions(headers)
    facts = {
        "program": sys.argv[3],
        "modules": sys.argv[4],
        "descriptions": {
            function.name: described[function.name] for function in catalog
        },
    }
    stubs = {function.name: f"{function.name}: numpy.ufunc\n" for function in catalog}
    joint = [stubs[n].replace("_sn", "_sncndn") for n in stubs if "jacobi_sn" in n]
    files = {
        "_functions.pyi": UFUNC_HEAD + "".join([*stubs.values(), *joint]),
        "fast.pyi": UFUNC_HEAD + "".join(stubs[f.name] for f in catalog if f.has_fast),
        "reference.pyi": REFERENCE_HEAD + "".join(map(reference_stub, catalog)),
        "build.json": json.dumps(facts, indent=1),
    }
    for name, text in files.items():
        (package / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
