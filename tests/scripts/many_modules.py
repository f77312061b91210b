#!/usr/bin/env python3
"""Measures how a build grows with a project, and what one edit rebuilds.

It writes projects of 20 and 200 modules, with 250 lines in each. Every module has a type, a class,
instances and functions, and calls into the module before it and into one half as far along.
"""

import argparse
import json
import subprocess
import tempfile
from pathlib import Path

FUNCTIONS = 44
LARGE_CASES = 25


def module(index: int, seed: int = 1) -> str:
    imports = sorted({index - 1, index // 2}) if index else []
    lines = [f"module M{index} where", *(f"import M{other}" for other in imports)]
    lines += [
        f"data T{index} = A{index} Int | B{index} Int T{index} deriving (Eq, Ord, Show)",
        f"class C{index} a where size{index} :: a -> Int",
        f"instance C{index} T{index} where size{index} = length . show",
        f"instance C{index} a => C{index} [a] where size{index} = sum . map size{index}",
        f"f{index}_0 :: Int -> Int",
        f"f{index}_0 n = size{index} [B{index} n (A{index} 1)]",
    ]
    for number in range(1, FUNCTIONS):
        this, before = f"f{index}_{number}", f"f{index}_{number - 1}"
        lines += [
            f"{this} :: Int -> Int",
            f"{this} n",
            f"  | n < 0 = {this} (negate n)",
            f"  | even n = {before} (n `div` 2 + {number})",
            f"  | otherwise = 1 + {before} (length [k | k <- [1 .. n], k `mod` 3 == 0])",
        ]
    lines += [f"large{index} :: Int -> Int", f"large{index} n = case n of"]
    lines += [f"  {k} -> f{index}_{k} {k + seed} + large{index} {k + 1}" for k in range(LARGE_CASES)]
    calls = [f"f{index}_{FUNCTIONS - 1} n", *(f"large{other} (n + 1)" for other in imports[-1:])]
    calls += [f"f{other}_3 n" for other in imports]
    return "\n".join([*lines, f"  _ -> {' + '.join(calls)}", ""])


def build(compiler: str, folder: Path, *flags: str) -> tuple[float, float, list[str]]:
    """CPU seconds, peak MiB, and the modules that were rebuilt."""
    command = ["time", "--format=%U %S %M", compiler, "build", "--stats", *flags, folder / "Main.hs"]
    lines = subprocess.run(command, check=True, capture_output=True, text=True).stderr.splitlines()
    user, system, kibibytes = map(float, lines[-1].split())
    return user + system, kibibytes / 1024, json.loads(lines[-2])["rebuilt"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--compiler", default="dictum", help="dictum's path")
    compiler = parser.parse_args().compiler
    print("| Modules | Lines | Build (CPU s) | Memory (MiB) | After an edit (CPU s) | Rebuilt |")
    print("| ---: | ---: | ---: | ---: | ---: | --- |")
    for count in (20, 200):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            (folder / "Main.hs").write_text(f"import M{count - 1}\nmain = print (large{count - 1} 0)\n")
            sources = [module(index) for index in range(count)]
            for index, source in enumerate(sources):
                (folder / f"M{index}.hs").write_text(source)
            if count == 20:
                build(compiler, folder)  # Fills the cache with the library.
            seconds, memory, _ = build(compiler, folder, "--fresh")
            (folder / f"M{count // 2}.hs").write_text(module(count // 2, seed=2))
            again, _, rebuilt = build(compiler, folder)
            lines = sum(source.count("\n") for source in sources)
            cells = [count, lines, f"{seconds:.2f}", f"{memory:.0f}", f"{again:.2f}", " ".join(rebuilt)]
            print(f"| {' | '.join(map(str, cells))} |", flush=True)


if __name__ == "__main__":
    main()
