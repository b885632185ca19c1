#!/usr/bin/env python3
"""Time the default path against Sat4j alone on a file of snarks, and print Markdown.

Each is run in a fresh JVM on one thread. The default path takes the whole file. Sat4j alone takes
an evenly spread sample. Times are solving seconds, from --stats. The rate is by the processor
time of the whole process, with start-up, compiling, reading, verifying and writing.
"""
import argparse
import gzip
import pathlib
import re
import resource
import subprocess
import sys
import tempfile
from typing import NamedTuple

ROOT = pathlib.Path(__file__).resolve().parent.parent
SAT4J_ALONE = ["--set", "providers.search=sat4j", "--set", "search.sat4j.alone=true"]
QUESTIONS = [
    (["conjecture", "fulkerson"], "holds"),
    (["disjoint", "--terminals", "all", "--to", "csv"], "below-bound"),
]
SAMPLE = 2000
LEAST_RATIO = 10
LEAST_RATE = 5000


class Timing(NamedTuple):
    graphs: int
    solving: float
    process: float

    @property
    def microseconds(self) -> float:
        return 1e6 * self.solving / self.graphs

    @property
    def rate(self) -> float:
        return self.graphs / self.process


def flower_snark(petals: int) -> bytes:
    """Return a flower snark in graph6, for an odd number of petals up to 15."""
    nodes = 4 * petals
    edges: set[tuple[int, ...]] = set()
    for centre in range(0, nodes, 4):
        following = (centre + 4) % nodes
        for leaf in (1, 2, 3):
            twisted = 5 - leaf if following == 0 and leaf > 1 else leaf
            edges.add((centre, centre + leaf))
            edges.add(tuple(sorted((centre + leaf, following + twisted))))
    bits = "".join("01"[(u, v) in edges] for v in range(nodes) for u in range(v))
    groups = [int(bits[at:at + 6].ljust(6, "0"), 2) for at in range(0, len(bits), 6)]
    return bytes(63 + group for group in [nodes, *groups])


def read_graphs(path: pathlib.Path) -> list[bytes]:
    data = path.read_bytes()
    return (gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data).split()


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(command: list[str], outcome: str, graphs: list[bytes]) -> Timing:
    """Run a command on some graphs, all of which must have the given outcome."""
    with tempfile.TemporaryDirectory() as folder:
        path = pathlib.Path(folder, "snarks.g6")
        # --shard makes a stream even of one graph, so that there is a tally.
        arguments = [*command, str(path), "--shard", "1/1", "--threads", "1", "--stats"]
        path.write_bytes(b"\n".join(graphs) + b"\n")
        print(" ".join(command[1:]), f"on {len(graphs)} graphs", file=sys.stderr)
        start = processor_seconds()
        run = subprocess.run(arguments, capture_output=True, text=True, check=False)
        process = processor_seconds() - start
    tally = re.search(rf"^  {outcome} +(\d+)$", run.stdout[-500:] + run.stderr, re.M)
    solving = re.search(r"^seconds=(\S+)", run.stderr, re.M)
    if run.returncode or not tally or not solving or int(tally[1]) != len(graphs):
        sys.exit(f"not every graph is '{outcome}'; are they all snarks?\n{run.stderr[-2000:]}")
    return Timing(len(graphs), float(solving[1]), process)


def target(met: bool, text: str) -> str:
    return f"- **{'met' if met else 'missed'}**: {text}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("snarks", nargs="?", type=pathlib.Path,
                        help="a graph6 file, gzipped or not; default: copies of two flower snarks")
    parser.add_argument("--tjoin", default=str(ROOT / "cli" / "tjoin"), help="the command")
    parser.add_argument("--quick", action="store_true", help="take only a few graphs")
    options = parser.parse_args()
    if options.snarks and not options.snarks.is_file():
        parser.error(f"{options.snarks}: no such file")
    graphs = (read_graphs(options.snarks) if options.snarks
              else [flower_snark(5), flower_snark(7)] * 10_000)
    if not graphs:
        parser.error(f"{options.snarks} has no graphs")
    graphs = graphs[:20] if options.quick else graphs
    sample = graphs[::max(1, len(graphs) // SAMPLE)]
    subprocess.run([options.tjoin, "--version"], stdout=subprocess.DEVNULL, check=True)

    rows, targets = [], []
    for question, outcome in QUESTIONS:
        name = f"`{' '.join(question[:3])}`"
        default = measure([options.tjoin, *question], outcome, graphs)
        alone = measure([options.tjoin, *question, *SAT4J_ALONE], outcome, sample)
        ratio = alone.microseconds / default.microseconds
        rows.append(f"| {name} | {default.microseconds:,.0f} | {alone.microseconds:,.0f} "
                    f"| {ratio:.1f} | {default.rate:,.0f} |")
        targets.append(target(ratio >= LEAST_RATIO,
                              f"{name} {LEAST_RATIO} times faster than Sat4j alone: {ratio:.1f}"))
        targets.append(target(default.rate >= LEAST_RATE,
                              f"{name} at {LEAST_RATE:,} graphs a second a core: "
                              f"{default.rate:,.0f}"))

    source = f"`{options.snarks.name}`" if options.snarks else "copies of two flower snarks"
    print(f"### Snarks\n\n{len(graphs):,} graphs ({source}) on one thread; Sat4j alone ran on "
          f"{len(sample):,} of them, evenly spread.\n")
    print("| question | default, µs a graph | Sat4j alone, µs a graph | ratio "
          "| default, whole process, graphs a second a core |")
    print("| --- | ---: | ---: | ---: | ---: |")
    print(*rows, "", *targets, sep="\n")


if __name__ == "__main__":
    main()
