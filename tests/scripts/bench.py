#!/usr/bin/env python3
"""Measures the benchmarks, beside GHC if it is installed, and prints a Markdown table.

Run time is CPU time and build time is wall time, each the best of several tries. Builds start
from nothing but the compiled libraries. GHC's programs get a 4 MiB nursery, the default of its
current releases. Every run's output is checked.

With --passes, the table instead shows what hoisting and specialisation each buy.
"""

import argparse
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean
from typing import TypeVar

BENCHMARKS = Path(__file__).resolve().parent.parent / "benchmarks"
COLUMNS = ["Run (s)", "Memory (MiB)", "Size (KiB)", "Build -O0 (s)", "Build -O2 (s)"]
PASSES = ["-O0 --no-hoist", "-O0", "-O2 --no-specialise --no-hoist", "-O2 --no-specialise", "-O2"]

Result = TypeVar("Result", float, tuple[float, float])


def find_benchmarks() -> dict[str, Path]:
    found = {source.stem: source for source in BENCHMARKS.glob("*.hs")}
    found |= {source.parent.name: source for source in BENCHMARKS.glob("*/Main.hs")}
    return dict(sorted(found.items()))


def build(compiler: str, level: str, source: Path, program: Path) -> float:
    with tempfile.TemporaryDirectory() as objects:
        if compiler == "ghc":
            flags = ["-v0", f"-i{source.parent}", "-outputdir", objects, "-with-rtsopts=-A4m"]
        else:
            flags = ["build", "--fresh"]
        started = time.perf_counter()
        subprocess.run([compiler, *flags, *level.split(), source, "-o", program], check=True)
        return time.perf_counter() - started


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(program: Path, source: Path) -> tuple[float, float]:
    """CPU seconds and peak MiB. GNU time gives the peak, since a child would inherit Python's."""
    given = source.with_suffix(".stdin")
    before = children_seconds()
    finished = subprocess.run(
        ["time", "--format=%M", program],
        input=given.read_bytes() if given.exists() else b"",
        capture_output=True,
        check=True,
    )
    if finished.stdout != source.with_suffix(".stdout").read_bytes():
        sys.exit(f"{source}: wrong output")
    return children_seconds() - before, int(finished.stderr.split()[-1]) / 1024


def measure(compilers: list[str], source: Path, repeats: int) -> list[list[float]]:
    """For each compiler, a figure for each column. They take turns, so a slow spell hits all."""
    with tempfile.TemporaryDirectory() as folder:
        programs = [Path(folder) / f"program{index}" for index in range(len(compilers))]
        builds = [
            best_of(2, lambda: [build(c, level, source, p) for c, p in zip(compilers, programs)])
            for level in ("-O0", "-O2")
        ]
        runs = best_of(repeats, lambda: [run(program, source) for program in programs])
        return [
            [*ran, program.stat().st_size / 1024, *built]
            for program, ran, *built in zip(programs, runs, *builds)
        ]


def best_of(rounds: int, one_round: Callable[[], list[Result]]) -> list[Result]:
    return [min(tries) for tries in zip(*(one_round() for _ in range(rounds)))]


def figure(value: float) -> str:
    return f"{value:.0f}" if value >= 10 else f"{value:.1f}" if value >= 2 else f"{value:.2f}"


def print_row(cells: list[str]) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def compare_passes(compiler: str, sources: dict[str, Path], repeats: int) -> None:
    print("Each cell is a run time in seconds, and as a multiple of that at -O2.\n")
    print_row(["Program", *(f"`{flags}`" for flags in PASSES)])
    print_row(["---", *["---:"] * len(PASSES)])
    ratios = []
    for name, source in sources.items():
        times = []
        with tempfile.TemporaryDirectory() as folder:
            program = Path(folder) / "program"
            for flags in PASSES:
                build(compiler, flags, source, program)
                times.append(min(run(program, source)[0] for _ in range(repeats)))
        ratios.append([seconds / times[-1] for seconds in times])
        print_row([f"`{name}`", *(f"{figure(s)} ({figure(s / times[-1])})" for s in times)])
    print_means(ratios)


def print_means(ratios: list[list[float]]) -> None:
    print_row(["Geometric mean", *(f"**{geometric_mean(column):.2f}**" for column in zip(*ratios))])


def main() -> None:
    benchmarks = find_benchmarks()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="which benchmarks to run (default: all)")
    parser.add_argument("--compiler", default="dictum", help="dictum's path")
    parser.add_argument("--repeats", type=int, default=5, help="runs of each program")
    parser.add_argument("--passes", action="store_true", help="switch passes off, one by one")
    options = parser.parse_args()
    if unknown := set(options.names) - set(benchmarks):
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")
    if options.passes:
        chosen = {name: benchmarks[name] for name in options.names or benchmarks}
        compare_passes(options.compiler, chosen, options.repeats)
        return

    has_ghc = shutil.which("ghc") is not None
    compilers = [options.compiler, "ghc"] if has_ghc else [options.compiler]
    if has_ghc:
        print("Each cell is dictum's figure / GHC's = their ratio. Lower is better.\n")
    print_row(["Program", *COLUMNS])
    print_row(["---", *["---:"] * len(COLUMNS)])
    ratios = []
    for name in options.names or benchmarks:
        ours, *theirs = measure(compilers, benchmarks[name], options.repeats)
        cells = [figure(value) for value in ours]
        if has_ghc:
            pairs = list(zip(ours, *theirs))
            ratios.append([a / b for a, b in pairs])
            cells = [f"{figure(a)} / {figure(b)} = **{a / b:.2f}**" for a, b in pairs]
        print_row([f"`{name}`", *cells])
    if ratios:
        print_means(ratios)


if __name__ == "__main__":
    main()
