#!/usr/bin/env python3
"""Measures anonymous records against their floors, and prints Markdown tables.

Selection: a loop calls a function, never inlined, that adds up three fields of a record of eight.
Growth: programs whose records have 200 and then 2,000 fields, each used once, are built.
All times are CPU time, the best of several tries. The exit code is 1 if a floor is missed.
"""

import argparse
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from bench import children_seconds, print_row

STEPS = 30_000_000
SELECTION_FLOORS = {"declared": 1.0, "closed": 1.1, "open": 2.0}
SIZES = (200, 2000)
GROWTH_FLOOR = 15
LABELS = ["age", "depth", "height", "mass", "price", "rank", "speed", "width"]

LOOP = """
{-# NOINLINE weigh #-}
loop :: Int -> Int -> [Item] -> Int
loop 0 !total _ = total
loop n !total (item : items) = loop (n - 1) (total + weigh item) items

main :: IO ()
main = readLn >>= \\n -> print (loop n 0 (cycle (map make [1 .. 100 + n `mod` 2])))
"""


def fields(template: str, labels: list[str]) -> str:
    return ", ".join(template.format(label=label, index=i) for i, label in enumerate(labels))


def selection_program(sort: str) -> str:
    types, values = fields("{label} :: Int", LABELS), fields("{label} = n + {index}", LABELS)
    used = ["depth", "mass", "width"]
    if sort == "declared":
        lines = [f"data Item = Item {{{types}}}", f"make n = Item {{{values}}}"]
        parameter, selections = "Item", [f"{label} r" for label in used]
    else:
        lines = [f"type Item = #{{{types}}}", f"make n = #{{{values}}}"]
        parameter = "Item" if sort == "closed" else f"#{{{fields('{label} :: Int', used)} | r}}"
        selections = [f"r.{label}" for label in used]
    lines += ["make :: Int -> Item", f"weigh :: {parameter} -> Int"]
    return "\n".join([*lines, f"weigh r = {' + '.join(selections)}", LOOP])


def growth_program(size: int, total: Callable[[list[str]], str]) -> str:
    labels = [f"f{index}" for index in range(size)]
    return f"""
type Big = #{{{fields("{label} :: Int", labels)}}}
make :: Int -> Big
make n = #{{{fields("{label} = n + {index}", labels)}}}
{{-# NOINLINE make #-}}
{total(labels)}
main :: IO ()
main = readLn >>= print . total . make
"""


def selecting(signature: str) -> Callable[[list[str]], str]:
    return lambda labels: f"{signature}\ntotal r = {' + '.join(f'r.{label}' for label in labels)}"


def matching(labels: list[str]) -> str:
    return f"total #{{{fields('{label} = {label}', labels)}}} = sum [{fields('{label}', labels)}]"


GROWTH = {
    "Selected at a closed type": selecting("total :: Big -> Int"),
    "Selected at an inferred, open type": selecting(""),
    "Matched by one pattern": matching,
}


def best(repeats: int, command: list[str | Path], given: str = "") -> tuple[float, str]:
    """The least CPU time, and the output."""
    times, output = [], ""
    for _ in range(repeats):
        before = children_seconds()
        finished = subprocess.run(command, input=given, stdout=subprocess.PIPE, text=True, check=True)
        times.append(children_seconds() - before)
        output = finished.stdout
    return min(times), output


def build(compiler: str, level: str, source: str, folder: Path, repeats: int) -> float:
    """Leaves the executable in the folder, as `program`."""
    main = folder / "Main.hs"
    main.write_text(source)
    flags = ["--fresh", "-XExtensibleRecords", level]
    return best(repeats, [compiler, "build", *flags, main, "-o", folder / "program"])[0]


def measure_selection(compiler: str, folder: Path, repeats: int) -> bool:
    print("| Record | Each call (ns) | Against declared | Floor |\n| --- | ---: | ---: | ---: |")
    for sort in SELECTION_FLOORS:
        build(compiler, "-O2", selection_program(sort), folder, 1)
        (folder / "program").rename(folder / sort)
    # The programs take turns, so that a slow spell of the machine falls on them all.
    rounds = [
        {sort: best(1, [folder / sort], f"{STEPS}\n") for sort in SELECTION_FLOORS}
        for _ in range(3 * repeats)
    ]
    if len({output for runs in rounds for _, output in runs.values()}) > 1:
        sys.exit("the programs disagree")
    times = {sort: min(runs[sort][0] for runs in rounds) for sort in SELECTION_FLOORS}
    for sort, floor in SELECTION_FLOORS.items():
        cells = [f"{times[sort] / STEPS * 1e9:.1f}", f"{times[sort] / times['declared']:.2f}"]
        print_row([sort.capitalize(), *cells, f"{floor}"])
    return all(times[sort] <= floor * times["declared"] for sort, floor in SELECTION_FLOORS.items())


def measure_growth(compiler: str, folder: Path, repeats: int) -> bool:
    print_row(["Fields", "Level", *(f"{size:,} (s)" for size in SIZES), "Growth", "Floor"])
    print_row(["---", "---", *["---:"] * (len(SIZES) + 2)])
    passes = True
    for name, total in GROWTH.items():
        for level in ("-O0", "-O2"):
            times = []
            for size in SIZES:
                times.append(build(compiler, level, growth_program(size, total), folder, repeats))
                if int(best(1, [folder / "program"], "0\n")[1]) != sum(range(size)):
                    sys.exit(f"{name}: wrong output")
            growth = times[-1] / times[0]
            cells = [f"{seconds:.3f}" for seconds in times]
            print_row([name, f"`{level}`", *cells, f"{growth:.1f}", f"{GROWTH_FLOOR}"])
            passes &= growth <= GROWTH_FLOOR
    return passes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--compiler", default="dictum", help="dictum's path")
    parser.add_argument("--repeats", type=int, default=5, help="tries of each build and run")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        selection = measure_selection(options.compiler, Path(folder), options.repeats)
        print()
        growth = measure_growth(options.compiler, Path(folder), options.repeats)
    sys.exit(0 if selection and growth else 1)


if __name__ == "__main__":
    main()
