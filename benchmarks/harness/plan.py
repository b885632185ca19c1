"""What each section measures, and the order in which a run does it."""

import argparse
import os
import platform
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable, Iterable, TypeVar

from harness import measure
from harness.instances import FAMILIES, GROWING, PATHS, SPARSE, WIDENED, Instance, in_folder, sized
from harness.store import Record, Store

T = TypeVar("T")
Job = tuple[str, Instance]

SCRIPTS = ("reading", "decomposition", "snarks")
SECTIONS = (
    "cut",
    "pack",
    "colgen",
    "tree",
    "growth",
    "path",
    "wide",
    "startup",
    "plot",
    "join",
    "postman",
    *SCRIPTS,
)

# For each peer: the time below which no target applies, and the speed-up asked of each command.
PEERS = {
    "lemon-tcut": (2.0, {"cut": 10.0, "pack": 1.0, "tree": 2.0}),
    "colgen": (2.0, {"pack": 5.0}),
    "lemon-tjoin": (0.5, {"join": 0.5}),
    "jgrapht-postman": (2.0, {"join": 20.0}),
}

# Medians may come from different seeds, so a peer runs a little past what one seed needs.
MARGIN = 1.25


class Plan:
    def __init__(self, options: argparse.Namespace):
        self.options = options
        self.folder: Path = options.folder
        self.store = Store(self.folder)
        self.tjoin = [str(options.tjoin)]
        self.files = [each for folder in options.instances for each in in_folder(folder)]
        self.jobs = list(
            dict.fromkeys(job for name in options.sections for job in self._jobs(name))
        )

    def _jobs(self, section: str) -> list[Job]:
        size, seeds = self.options.size, range(1, self.options.seeds + 1)

        def of(families: Iterable[str], size: int, wide: bool = False) -> list[Instance]:
            return [sized(family, size, seed, wide) for seed in seeds for family in families]

        usual = of(FAMILIES, size) + self.files
        small = of(FAMILIES, size // 100) + of(FAMILIES, size // 10)
        tools, instances = {
            "cut": (["cut", "lemon-tcut"], usual),
            "pack": (["pack", "lemon-tcut"], usual),
            "colgen": (["pack", "colgen"], usual),
            "tree": (["tree", "lemon-tcut"], usual),
            "growth": (["pack"], of(GROWING, size) + of(GROWING, 10 * size)),
            "path": (["pack", "cut", "tree"], [sized(path, 100 * size) for path in PATHS]),
            "wide": (["pack"], of(WIDENED, size // 10) + of(WIDENED, size // 10, wide=True)),
            "plot": (["pack", "cut", "lemon-tcut"], small + of(FAMILIES, size)),
            "join": (["join", "lemon-tjoin"], of(SPARSE, 10 * size) + self.files),
            "postman": (["join", "jgrapht-postman"], usual),
        }.get(section, ([], []))
        only = self.options.only
        return [(tool, each) for each in instances for tool in tools if re.search(only, each.row)]

    def prepare(self) -> None:
        """Builds tjoin and the peers, and writes the instances."""
        self.folder.mkdir(parents=True, exist_ok=True)
        petersen = measure.write_petersen(self.folder)
        subprocess.run([*self.tjoin, "pack", str(petersen)], check=True, stdout=subprocess.DEVNULL)
        for name in sorted({tool for tool, _ in self._peer_jobs()}):
            trial = measure.peer(name, petersen, 60)
            if trial["status"] != "done":
                sys.exit(f"{name} does not run (--no-peers leaves it out):\n{trial['message']}")
        self._in_parallel(
            lambda each: each.create(self.folder),
            dict.fromkeys(instance for _, instance in self.jobs),
        )

    def run(self) -> None:
        """Measures what is not saved yet: first tjoin, alone, since its times bound the peers'."""
        own = [job for job in self.jobs if job[0] not in PEERS]
        others = [name for name in ("startup", *SCRIPTS) if name in self.options.sections]
        if self.options.again:
            for tool, instance in own:
                self.store.forget(tool, instance.row)
            for name in others:
                self.store.forget(name, "all")
        self.store.put("machine", "all", 1, describe_machine(self.tjoin))
        for job in own:
            self._solve(job)
        for name in others:
            if not self.store.get(name, "all"):
                log(name)
                self.store.put(name, "all", 1, self._other(name))
        self._in_parallel(self._prove, own)
        self._in_parallel(self._run_peer, self._peer_jobs())

    def _peer_jobs(self) -> list[Job]:
        return [] if self.options.no_peers else [job for job in self.jobs if job[0] in PEERS]

    def _result(self, tool: str, instance: Instance) -> Path:
        return self.folder / "results" / f"{tool}-{instance.row}.{instance.seed}.json"

    def _solve(self, job: Job) -> None:
        tool, instance = job
        result = self._result(tool, instance)
        saved = self.store.get(tool, instance.row, instance.seed)
        if saved and (saved["status"] != "done" or saved.get("proved") or result.exists()):
            return
        self._save(
            job,
            measure.ours(self.tjoin, tool, instance.file(self.folder), result, self.options.limit),
        )

    def _prove(self, job: Job) -> None:
        tool, instance = job
        record = self.store.get(tool, instance.row, instance.seed)
        if record and record["status"] == "done" and not record.get("proved"):
            record.update(
                measure.prove(
                    self.tjoin, tool, instance.file(self.folder), self._result(tool, instance)
                )
            )
            self._save(job, record)

    def _run_peer(self, job: Job) -> None:
        name, instance = job
        floor, speed_ups = PEERS[name]
        # Only a finished colgen has joins to count, and LEMON's times are the plot's scale.
        needed = floor if name == "jgrapht-postman" else max(floor, self.options.patience)
        for command, speed_up in speed_ups.items():
            own = self.store.get(command, instance.row, instance.seed)
            if own and own["status"] == "done":
                needed = max(needed, speed_up * own["seconds"] * MARGIN)
        limit = min(needed, self.options.cap)
        saved = self.store.get(name, instance.row, instance.seed)
        if not saved or (saved["status"] == "stopped" and saved["seconds"] * MARGIN < limit):
            self._save(job, measure.peer(name, instance.file(self.folder), limit))

    def _other(self, name: str) -> Record:
        if name == "startup":
            return measure.start_up(self.tjoin, self.folder)
        data = {"decomposition": self.options.matrices, "snarks": self.options.snarks}.get(name)
        arguments = ["--tjoin", *self.tjoin] + (["--quick"] if self.options.size < 10_000 else [])
        return measure.script(name, arguments + ([str(data)] if data else []))

    def _save(self, job: Job, record: Record) -> None:
        tool, instance = job
        self.store.put(tool, instance.row, instance.seed, record)
        state = "proved" if record.get("proved") else record["status"]
        log(f"{tool} {instance.row} seed {instance.seed}: {state}, {record['seconds']:.3f} s")

    def _in_parallel(self, action: Callable[[T], None], items: Iterable[T]) -> None:
        with ThreadPoolExecutor(self.options.jobs) as pool:
            list(pool.map(action, items))


def log(message: str) -> None:
    sys.stderr.write(message + "\n")


def describe_machine(tjoin: list[str]) -> Record:
    cpus = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpus.read_text()) if cpus.exists() else None
    versions = [
        subprocess.check_output([*program, "--version"], text=True).splitlines()[0]
        for program in (tjoin, ["java"])
    ]
    processor = model[1] if model else platform.machine()
    return {
        "status": "done",
        "text": f"{', '.join(versions)}, {os.cpu_count()} cores of {processor}",
    }
