#!/usr/bin/env python3
"""Prints, as Markdown, the share of GHC's exports that each shipped module has, and what it lacks.

GHC's side is read from the interface files of its installed packages. A name counts once, be it a
type, a value or both. `GHC.*` and internal modules are left out unless they are asked for.
With no modules named, the output is docs/modules.md. Exits 1 if a module is below the floor.
"""

import argparse
import re
import subprocess
import sys
from pathlib import Path

STDLIB = Path(__file__).resolve().parents[2] / "stdlib"
QUALIFIER = re.compile(r"^([A-Z][\w']*\.)+(?=.)")
INTRODUCTION = """\
# The shipped modules

Each row gives the share of the names that the module exports in GHC {version} which it also has in
dictum, and the names that it lacks. A name counts once, be it a type, a value or both. A row with no
figures has nothing to be compared with. [Base](base.md) and [the packages](packages.md) say where
behaviour differs. `just exports > docs/modules.md` makes this page.
"""


def output(*command: str) -> str:
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def shipped_modules() -> list[str]:
    paths = (path.relative_to(STDLIB).with_suffix("").parts for path in STDLIB.rglob("*.hs"))
    return sorted(".".join(parts) for parts in paths if parts[0] != "Dictum")


def is_internal(module: str) -> bool:
    return module.startswith("GHC.") or "Internal" in module.split(".")


def ghc_interface(module: str, folders: list[str]) -> Path | None:
    paths = (Path(folder, module.replace(".", "/") + ".hi") for folder in folders)
    return next((path for path in paths if path.exists()), None)


def ghc_exports(interface: Path) -> set[str]:
    """In the listing, `T{A b}` is a type with its members, and `T|{A b}` is the members alone."""
    listing = output("ghc", "--show-iface", str(interface))
    section = re.search(r"^exports:\n((?: .*\n)*)", listing, re.MULTILINE)[1]
    words = re.split(r"[\s{}]+", re.sub(r"\S+\|\{", " ", section))
    return {QUALIFIER.sub("", word) for word in words if word}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("modules", nargs="*", help="default: every public module")
    parser.add_argument("--compiler", default="dictum", help="dictum's path")
    parser.add_argument("--floor", type=float, default=90, help="least share allowed, in percent")
    options = parser.parse_args()
    folders = output("ghc-pkg", "field", "*", "import-dirs", "--simple-output").split()

    if not options.modules:
        print(INTRODUCTION.format(version=output("ghc", "--numeric-version").strip()))
    print("| Module | GHC's names | Share | Lacks |\n| --- | ---: | ---: | --- |")
    below = []
    for module in options.modules or [it for it in shipped_modules() if not is_internal(it)]:
        interface = ghc_interface(module, folders)
        theirs = ghc_exports(interface) if interface else set()
        if not theirs:
            print(f"| `{module}` | | | |")
            continue
        lacks = sorted(theirs - set(output(options.compiler, "exports", module).split()))
        share = 100 * (1 - len(lacks) / len(theirs))
        names = " ".join("`" + name.replace("|", "\\|") + "`" for name in lacks)
        print(f"| `{module}` | {len(theirs)} | {int(share)}% | {names} |", flush=True)
        if share < options.floor:
            below.append(module)
    if not options.modules:
        internal = ", ".join(f"`{it}`" for it in shipped_modules() if is_internal(it))
        print(f"\nThese hold only the names that ordinary programs use: {internal}.")
    if below:
        print(f"below {options.floor:g}%: {' '.join(below)}", file=sys.stderr)
    return 1 if below else 0


if __name__ == "__main__":
    sys.exit(main())
