#!/usr/bin/env python3
"""Counts the instructions that programs run under each dictionary layout, as a Markdown table.

Counts from Valgrind's cachegrind tell apart differences that are lost in the noise of a timing.
It is slow, so the benchmarks get smaller inputs. All builds of a program must print the same.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean

from bench import find_benchmarks

CLASSES = Path(__file__).resolve().parent.parent / "programs" / "classes"
HIERARCHIES = {name: CLASSES / f"{name}.hs" for name in ("deep_selection", "deep_construction")}
LEVELS = ("-O0", "-O2")
# Other benchmarks take time in proportion to their input, and get a twentieth of it.
INPUTS = {"backtracking": 8, "binary_trees": 13, "big_integers": 5000, "transformer_stack": 20}


def small_input(name: str, source: Path) -> int:
    usual = int(source.with_suffix(".stdin").read_text())
    return usual if name in HIERARCHIES else INPUTS.get(name, max(1, usual // 20))


def measure(compiler: str, source: Path, flags: list[str], size: int) -> tuple[int, str]:
    """The number of instructions, and the output."""
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / "program"
        subprocess.run([compiler, "build", *flags, source, "-o", program], check=True)
        finished = subprocess.run(
            ["valgrind", "--tool=cachegrind", "--cache-sim=no", program],
            input=f"{size}\n",
            cwd=folder,
            # Valgrind has less address space to give.
            env=os.environ | {"DICTUM_MAX_STACK": "256"},
            capture_output=True,
            text=True,
            check=True,
        )
    count = re.findall(r"I\s+refs:\s+([\d,]+)", finished.stderr)[-1]
    return int(count.replace(",", "")), finished.stdout


def report(compiler: str, name: str, source: Path) -> list[float]:
    """Prints a program's row, and gives flat over nested at each level."""
    size, cells, ratios, outputs = small_input(name, source), [], [], set()
    for level in LEVELS:
        counts = {}
        for layout in ("nested", "flat"):
            flags = [level, "--dictionaries", layout]
            counts[layout], output = measure(compiler, source, flags, size)
            outputs.add(output)
        ratios.append(counts["flat"] / counts["nested"])
        cells += [f"{counts['nested'] / 1e6:,.1f}", f"{ratios[-1]:.3f}"]
    if len(outputs) > 1:
        sys.exit(f"{source}: the builds disagree")
    print(f"| `{name}` | {' | '.join(cells)} |", flush=True)
    return ratios


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--compiler", default="dictum")
    parser.add_argument("names", nargs="*", help="programs to measure; by default, all")
    arguments = parser.parse_args()
    headings = [f"Nested, `{level}` (millions) | Flat / nested" for level in LEVELS]
    print(f"| Program | {' | '.join(headings)} |\n| --- |{' ---: | ---: |' * len(LEVELS)}")
    benchmarks = []
    for name, source in (HIERARCHIES | find_benchmarks()).items():
        if name in arguments.names or not arguments.names:
            ratios = report(arguments.compiler, name, source)
            if name not in HIERARCHIES:
                benchmarks.append(ratios)
    if benchmarks:
        means = " | ".join(f"| {geometric_mean(level):.3f}" for level in zip(*benchmarks))
        print(f"| Benchmarks, geometric mean | {means} |")


if __name__ == "__main__":
    main()
