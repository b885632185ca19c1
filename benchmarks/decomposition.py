#!/usr/bin/env python3
"""Measure `tjoin decompose`: terms on the QOBLIB matrices, and time on two dense inputs.

Prints Markdown. Every sum is added up again here, exactly; a wrong one is a nonzero exit.
"""
import argparse
import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path

# The fewest and most terms that QOBLIB publishes for Birkhoff+, by class.
BIRKHOFF_PLUS = {
    ("dense", 6): (24, 26),
    ("dense", 10): (54, 57),
    ("dense", 16): (88, 92),
    ("sparse", 6): (6, 10),
    ("sparse", 10): (11, 39),
    ("sparse", 16): (57, 66),
}


def solve(tjoin: Path, *arguments: object) -> tuple[dict, float]:
    """Return a command's result and its solving seconds, in a fresh JVM with a 1 GiB heap."""
    command = [str(word) for word in (tjoin, *arguments, "--json", "--stats")]
    environment = {**os.environ, "TJOIN_JAVA_OPTS": "-Xmx1g"}
    run = subprocess.run(command, capture_output=True, text=True, env=environment, check=False)
    seconds = re.search(r"^seconds=(\S+)", run.stderr, re.M)
    if run.returncode or not seconds:
        sys.exit(f"{' '.join(command)}: exit {run.returncode}\n{run.stderr}")
    return json.loads(run.stdout), float(seconds[1])


def count_terms(result: dict, name: object) -> int:
    """Return the number of terms, if they are perfect matchings that add up to the edges."""
    edges = result["edges"]
    nodes = sorted(result["terminals"])
    left = [Fraction(edge["capacity"]) for edge in edges]
    for term in result["joins"]:
        weight = Fraction(term["weight"])
        if weight <= 0 or sorted(edges[e][end] for e in term["edges"] for end in "uv") != nodes:
            sys.exit(f"{name}: a term is no weighted perfect matching")
        for edge in term["edges"]:
            left[edge] -= weight
    if any(left):
        sys.exit(f"{name}: the terms do not add up to the input")
    return len(result["joins"])


def table(title: str, rows: list[list[object]]) -> None:
    print(f"### {title}\n")
    for row in [rows[0], ["---"] * len(rows[0]), *rows[1:]]:
        print("| " + " | ".join(map(str, row)) + " |")
    print()


def verdict(met: bool, target: str, figures: list[str]) -> None:
    print(f"- **{'met' if met else 'missed'}**: {target}: {'; '.join(figures)}\n")


def measure_terms(tjoin: Path, folder: Path, quick: bool) -> None:
    def one(path: Path) -> tuple[int, float]:
        result, seconds = solve(tjoin, "decompose", path, "--bipartite")
        return count_terms(result, path), seconds

    rows: list[list[object]] = [["class", "n", "mean terms", "range", "Birkhoff+", "median s"]]
    figures, met = [], True
    for (kind, order), (fewest, most) in BIRKHOFF_PLUS.items():
        paths = sorted(folder.glob(f"qbench_{order:02}_{kind}_*.csv"))[: 1 if quick else None]
        if not paths:
            sys.exit(f"{folder} has no file like qbench_{order:02}_{kind}_01.csv")
        print(f"decomposing {kind} {order}", file=sys.stderr)
        with ThreadPoolExecutor(2) as pool:
            terms, seconds = zip(*pool.map(one, paths))
        mean, middle = statistics.mean(terms), (fewest + most) / 2
        ranges = [f"{min(terms)}-{max(terms)}", f"{fewest}-{most}"]
        rows.append([kind, order, f"{mean:.1f}", *ranges, f"{statistics.median(seconds):.2f}"])
        figures.append(f"{mean:.1f} against {middle:g}")
        met = met and mean < middle
    table("Terms on the QOBLIB matrices", rows)
    verdict(met, "mean terms below the middle of Birkhoff+'s range in all classes", figures)


def write_dense(order: int, symmetric: bool, matrix: Path, graph: Path) -> None:
    """Write a weighted sum of `order` random matchings as a matrix, and as a graph for `pack`."""
    rnd = random.Random(1)
    entries: Counter = Counter()
    for _ in range(order):
        weight, mixed = rnd.randint(1, 1000), rnd.sample(range(order), order)
        pairs = list(zip(mixed[::2], mixed[1::2]))
        for cell in pairs + [pair[::-1] for pair in pairs] if symmetric else enumerate(mixed):
            entries[cell] += weight
    lines = (",".join(str(entries[r, c]) for c in range(order)) for r in range(order))
    matrix.write_text("\n".join(lines) + "\n")
    shift = 0 if symmetric else order
    edges = [
        f"e {r + 1} {c + shift + 1} {value}"
        for (r, c), value in sorted(entries.items())
        if r < c + shift
    ]
    graph.write_text("\n".join([f"p edge {order + shift} {len(edges)}", *edges]) + "\n")


def measure_time(tjoin: Path, order: int, rounds: int) -> None:
    rows: list[list[object]] = [["input", "`decompose` s", "terms", "`pack` s", "joins"]]
    figures, met = [], True
    for name, symmetric in (("symmetric", True), ("doubly stochastic", False)):
        print(f"decomposing and packing {name} {order}", file=sys.stderr)
        with tempfile.TemporaryDirectory() as folder:
            matrix, graph = Path(folder, "dense.csv"), Path(folder, "dense.dimacs")
            write_dense(order, symmetric, matrix, graph)
            commands = (["decompose", matrix], ["pack", graph, "--terminals", "all"])
            runs = [[solve(tjoin, *command) for command in commands] for _ in range(rounds)]
        ours, packed = (statistics.median(run[i][1] for run in runs) for i in range(2))
        terms, joins = (count_terms(result, name) for result, _ in runs[0])
        rows.append([f"{name}, {order} rows", f"{ours:.2f}", terms, f"{packed:.2f}", joins])
        figures.append(f"{ours:.2f} s against {packed:.2f} s")
        met = met and ours <= packed
    table("Dense matrices in a 1 GiB heap", rows)
    verdict(met, "`decompose` no slower than `pack` on the same graph", figures)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "matrices", nargs="?", type=Path, help="a folder of files qbench_NN_KIND_II.csv"
    )
    checkout = Path(__file__).resolve().parent.parent
    parser.add_argument("--tjoin", type=Path, default=checkout / "cli" / "tjoin")
    parser.add_argument("--quick", action="store_true", help="tiny sizes, for a smoke test")
    options = parser.parse_args()
    if options.matrices:
        measure_terms(options.tjoin, options.matrices, options.quick)
    measure_time(options.tjoin, *((20, 1) if options.quick else (300, 3)))


if __name__ == "__main__":
    main()
