"""The parts of run.py: instances, measurements, tables and the plot."""

from pathlib import Path

BENCHMARKS = Path(__file__).resolve().parent.parent
