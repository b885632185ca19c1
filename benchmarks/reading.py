#!/usr/bin/env python3
"""Time the reading of every graph format at two sizes, on one core, and print a Markdown table.

Each file is a ring in which every node is joined to a few nodes far ahead, beside one separate
edge whose ends are the terminals, so that solving costs next to nothing. The time is the
`read-seconds` of `tjoin cut --stats` in a fresh JVM: from opening the file to the finished graph.
"""
import argparse
import base64
import math
import os
import pathlib
import random
import re
import subprocess
import sys
import tempfile

ROOT = pathlib.Path(__file__).resolve().parent.parent
TARGET = 1_000_000  # DIMACS edges a second
LINEAR = 15  # ten times the edges may take this many times as long


def graph(edge_count, dense):
    """Return the node count and the edges (u, v, value) of a simple graph, with 1 <= u < v."""
    rng = random.Random(edge_count)
    ring = math.isqrt(4 * edge_count) if dense else edge_count // 4
    steps = rng.sample(range(1, ring // 2), -(-edge_count // ring))
    edges = [(1, 2, 1)]
    for i in range(edge_count - 1):
        u = i % ring
        v = (u + steps[i // ring]) % ring
        edges.append((min(u, v) + 3, max(u, v) + 3, 1 + int(1000 * rng.random())))
    rng.shuffle(edges)
    return ring + 2, edges


def each(pattern, items, separator="\n"):
    return separator.join([pattern % item for item in items]) + "\n"


def six_bits(bits):
    """Return binary digits, six to a character, as graph6 spells them."""
    padded = bits + "0" * (-len(bits) % 24)
    letters = base64.b64encode(int(padded, 2).to_bytes(len(padded) // 8, "big"))
    alphabet = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
    return letters.translate(bytes.maketrans(alphabet, bytes(range(63, 127))))[:-(-len(bits) // 6)]


def size_field(n):
    if n < 63:
        return six_bits(f"{n:06b}")
    return b"~" + six_bits(f"{n:018b}") if n < 258048 else b"~~" + six_bits(f"{n:036b}")


def graph6(n, edges):
    bits = bytearray(b"0" * (n * (n - 1) // 2))
    for u, v, _ in edges:
        bits[(v - 1) * (v - 2) // 2 + u - 1] = ord("1")
    return (size_field(n) + six_bits(bits.decode())).decode() + "\n"


def sparse6(n, edges):
    width, current, items = (n - 1).bit_length(), 0, []
    for v, u in sorted((v - 1, u - 1) for u, v, _ in edges):
        if v > current + 1:
            items.append(f"1{v:0{width}b}")
        items.append(f"{int(v == current + 1)}{u:0{width}b}")
        current = v
    bits = "".join(items)
    return ":" + (size_field(n) + six_bits(bits + "1" * (-len(bits) % 6))).decode() + "\n"


def matrix(n, edges):
    rows = [["0"] * n for _ in range(n)]
    for u, v, value in edges:
        rows[u - 1][v - 1] = rows[v - 1][u - 1] = str(value)
    return each("%s", map(",".join, rows))


def metis(n, edges):
    lists = [[] for _ in range(n)]
    for u, v, value in edges:
        lists[u - 1].append(f"{v} {value}")
        lists[v - 1].append(f"{u} {value}")
    return f"{n} {len(edges)} 1\n" + each("%s", map(" ".join, lists))


def graphml(n, edges):
    return ('<graphml>\n<key id="w" for="edge" attr.name="weight"/>\n<graph>\n'
            + each('<node id="%d"/>', range(1, n + 1))
            + each('<edge source="%d" target="%d"><data key="w">%d</data></edge>', edges)
            + "</graph>\n</graphml>\n")


def gml(n, edges):
    return ("graph [\n" + each("node [ id %d ]", range(1, n + 1))
            + each("edge [ source %d target %d value %d ]", edges) + "]\n")


def node_link(n, edges):
    return ('{"nodes": [' + each('{"id": %d}', range(1, n + 1), ",\n") + '], "edges": ['
            + each('{"source": %d, "target": %d, "weight": %d}', edges, ",\n") + "]}\n")


WRITERS = {
    "dimacs": lambda n, edges: f"p edge {n} {len(edges)}\n" + each("e %d %d %d", edges),
    "stp": lambda n, edges: (f"SECTION Graph\nNodes {n}\nEdges {len(edges)}\n"
                             + each("E %d %d %d", edges) + "END\nEOF\n"),
    "edge-list (spaces)": lambda n, edges: each("%d %d %d", edges),
    "edge-list (CSV)": lambda n, edges: "source,target,weight\n" + each("%d,%d,%d", edges),
    "graph6": graph6,
    "graph6 (sparse6)": sparse6,
    "graphml": graphml,
    "gml": gml,
    "dot": lambda n, edges: "graph {\n" + each("%d -- %d [weight=%d];", edges) + "}\n",
    "json": node_link,
    "matrix-market": lambda n, edges: ("%%MatrixMarket matrix coordinate integer symmetric\n"
                                       + f"{n} {n} {len(edges)}\n"
                                       + each("%d %d %d", ((v, u, c) for u, v, c in edges))),
    "matrix": matrix,
    "metis": metis,
    "pajek": lambda n, edges: f"*Vertices {n}\n*Edges\n" + each("%d %d %d", edges),
}
DENSE = ("graph6", "matrix")


def one_core():
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})


def read_seconds(tjoin, path, name, n, edge_count):
    terminals = "0,1" if name.startswith("graph6") else "1,2"
    run = subprocess.run([tjoin, "cut", path, "--terminals", terminals, "--stats"],
                         capture_output=True, text=True, preexec_fn=one_core, check=False)
    summary = f"{name.split()[0]}: {n} nodes, {edge_count} edges"
    if run.returncode or summary not in run.stdout + run.stderr:
        sys.exit(f"{name} was misread; expected '{summary}':\n{run.stdout[:300]}{run.stderr}")
    return float(re.search(r"read-seconds=([\d.]+)", run.stderr)[1])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tjoin", default=str(ROOT / "cli" / "tjoin"), help="the launcher")
    parser.add_argument("--quick", action="store_true", help="tiny sizes, as a smoke test")
    args = parser.parse_args()
    sizes = (200, 2000) if args.quick else (100_000, 1_000_000)
    subprocess.run([args.tjoin, "--version"], stdout=subprocess.DEVNULL, check=True)

    seconds, megabytes = {name: [] for name in WRITERS}, {}
    with tempfile.TemporaryDirectory() as folder:
        path = pathlib.Path(folder) / "graph"
        for size in sizes:
            graphs = {dense: graph(size, dense) for dense in (False, True)}
            for name, write in WRITERS.items():
                n, edges = graphs[name in DENSE]
                megabytes[name] = path.write_text(write(n, edges)) / 1e6
                runs = sorted(read_seconds(args.tjoin, path, name, n, size)
                              for _ in range(3 if name == "dimacs" else 1))
                seconds[name].append(max(runs[len(runs) // 2], 0.001))
                print(f"{name}, {size:,} edges: {seconds[name][-1]:.2f} s", file=sys.stderr)

    print("### Reading\n")
    print("Seconds from opening the file to the finished graph, in a fresh JVM held to one core.")
    print("DIMACS is the median of three runs; the others are one run.\n")
    print(f"| format | {sizes[0]:,} edges | {sizes[1]:,} edges | ratio | edges a second | MB |")
    print("| --- | ---: | ---: | ---: | ---: | ---: |")
    for name, (small, large) in seconds.items():
        print(f"| {name} | {small:.2f} | {large:.2f} | {large / small:.1f} "
              f"| {round(sizes[1] / large, -3):,.0f} | {megabytes[name]:.1f} |")
    rate = sizes[1] / seconds["dimacs"][1]
    ratio, slowest = max((large / small, name) for name, (small, large) in seconds.items())
    print(f"\n- **{'met' if rate >= TARGET else 'missed'}**: DIMACS at {TARGET:,} edges a second "
          f"on one core: {round(rate, -3):,.0f}")
    print(f"- **{'met' if ratio <= LINEAR else 'missed'}**: ten times the edges in at most "
          f"{LINEAR} times the time: at worst {ratio:.1f} ({slowest})")


if __name__ == "__main__":
    main()
