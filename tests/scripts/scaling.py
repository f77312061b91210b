#!/usr/bin/env python3
"""Measures how build time grows with the size of a program, for each shape in shapes.py.

By default it prints the growth from one size to ten times that, where linear is 10. With --plot it
draws some of the shapes beside GHC. All times are CPU time, and every program's output is checked.
"""

import argparse
import math
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
from shapes import SHAPES, Program  # noqa: E402

# Shorter times are rounded up, or noise would pass for growth.
NOISE_SECONDS = 0.05
TOO_SLOW_SECONDS = 60

PLOTTED = ["heterogeneous_list", "induction", "type_family", "record", "enumeration", "instances"]
PLOTTED_SIZES = [10, 30, 100, 300, 1000, 3000, 10000]
# A curve ends after a build of this length, or before one of three times as long.
CURVE_SECONDS = 3
COLOURS = {"dictum": "#0b6fb8", "GHC": "#c2571a"}
PANEL_WIDTH, PANEL_HEIGHT, COLUMNS = 290, 230, 3

Curve = list[tuple[int, float]]


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def build(command: list[str], program: Program, limit: int) -> float:
    """CPU seconds, or infinity if the build is stopped at the limit."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for module, source in {"Main": program.main, **program.modules}.items():
            (folder / f"{module}.hs").write_text(source)
        before = children_seconds()
        built = subprocess.run(
            [*command, "Main.hs", "-o", "main"],
            cwd=folder,
            capture_output=True,
            text=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (limit, limit)),
        )
        seconds = children_seconds() - before
        if built.returncode and seconds > 0.9 * limit:
            return math.inf
        if built.returncode:
            sys.exit(f"{command[0]} failed:\n{built.stderr[:2000]}")
        printed = subprocess.run([folder / "main"], capture_output=True, text=True).stdout.strip()
        if printed != str(program.prints):
            sys.exit(f"{command[0]}'s program printed {printed[:200]!r}, not {program.prints}")
        return seconds


def print_growth(dictum: list[str], names: list[str], size: int) -> None:
    print(f"| Shape | {size:,} (s) | {10 * size:,} (s) | Growth |\n| --- | ---: | ---: | ---: |")
    for name in names:
        # The first build fills the cache with the library, and the second is the fixed cost.
        sizes = (1, 1, size, 10 * size)
        _, fixed, small, large = (build(dictum, SHAPES[name](n), TOO_SLOW_SECONDS) for n in sizes)
        growth = (large - fixed) / max(small - fixed, NOISE_SECONDS)
        print(f"| `{name}` | {small:.2f} | {large:.2f} | {growth:.0f} |", flush=True)


def curve(command: list[str], name: str) -> Curve:
    points: Curve = []
    for size in PLOTTED_SIZES:
        seconds = build(command, SHAPES[name](size), 3 * CURVE_SECONDS)
        if seconds < math.inf:
            points.append((size, seconds))
        if seconds > CURVE_SECONDS:
            break
    return points


def text(x: float, y: float, words: object, anchor: str = "middle", style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" {style}>{words}</text>'


def polyline(points: list[tuple[float, float]], colour: str, width: int) -> str:
    listed = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return f'<polyline points="{listed}" fill="none" stroke="{colour}" stroke-width="{width}"/>'


def panel(title: str, curves: dict[str, Curve]) -> list[str]:
    """Both axes are logarithmic and have one scale, so linear growth rises at 45 degrees."""

    def place(size: float, seconds: float) -> tuple[float, float]:
        return 65 + 55 * math.log10(size / 10), 195 - 55 * math.log10(max(seconds, 0.01) / 0.01)

    marks = [text(148, 18, title, style='font-weight="bold"')]
    for seconds in (0.01, 0.1, 1, 10):
        left, right = place(10, seconds), place(10000, seconds)
        label = text(left[0] - 7, left[1] + 4, f"{seconds} s", "end")
        marks += [polyline([left, right], "#ddd", 1), label]
    for size in (10, 100, 1000, 10000):
        bottom, top = place(size, 0.01), place(size, 10)
        marks += [polyline([bottom, top], "#ddd", 1), text(bottom[0], bottom[1] + 16, f"{size:,}")]
    for compiler, points in curves.items():
        colour, places = COLOURS[compiler], [place(*point) for point in points]
        marks.append(polyline(places, colour, 2))
        marks += [f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.5" fill="{colour}"/>' for x, y in places]
        marks += [text(x + 6, y + 4, compiler, "start", f'fill="{colour}"') for x, y in places[-1:]]
    return marks


def plot(dictum: list[str], names: list[str], level: str) -> str:
    version = subprocess.run(["ghc", "--numeric-version"], capture_output=True, text=True).stdout
    width, height = COLUMNS * PANEL_WIDTH, math.ceil(len(names) / COLUMNS) * PANEL_HEIGHT + 30
    caption = (
        f"CPU time of a whole build at {level} against the number of elements, beside GHC "
        f"{version.strip()}. Both axes are logarithmic: linear growth rises at 45°."
    )
    marks = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"',
        'font-family="sans-serif" font-size="12" fill="#333">',
        f'<rect width="{width}" height="{height}" fill="white"/>',
        text(width / 2, height - 12, caption),
    ]
    for index, name in enumerate(names):
        build(dictum, SHAPES[name](1), TOO_SLOW_SECONDS)  # Fills the cache with the library.
        curves = {"GHC": curve(["ghc", "-v0", level], name), "dictum": curve(dictum, name)}
        row, column = divmod(index, COLUMNS)
        marks.append(f'<g transform="translate({column * PANEL_WIDTH},{row * PANEL_HEIGHT + 6})">')
        marks += [*panel(SHAPES[name].__doc__ or name, curves), "</g>"]
    return "\n".join([*marks, "</svg>", ""])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shapes", nargs="*", help=f"some of: {', '.join(SHAPES)}")
    parser.add_argument("--compiler", default="dictum", help="dictum's path")
    parser.add_argument("--level", default="2", help="the optimisation level (default: 2)")
    parser.add_argument("--size", type=int, default=300, help="the smaller size (default: 300)")
    parser.add_argument("--plot", type=Path, metavar="SVG", help="draw a picture, which needs GHC")
    options = parser.parse_args()
    if unknown := set(options.shapes) - set(SHAPES):
        parser.error(f"no such shape: {', '.join(sorted(unknown))}")
    compiler = Path(options.compiler).resolve() if "/" in options.compiler else options.compiler
    level = f"-O{options.level}"
    dictum = [str(compiler), "build", "--fresh", level]
    if options.plot:
        options.plot.write_text(plot(dictum, options.shapes or PLOTTED, level))
    else:
        print_growth(dictum, options.shapes or list(SHAPES), options.size)


if __name__ == "__main__":
    main()
