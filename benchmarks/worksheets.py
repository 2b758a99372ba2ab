"""Seeded worksheets for the benchmark: nine columns, about 2.5 rows a mode, 3% of occurrences blank.

Usage: worksheets.py ROWS FILE...
"""

import csv
import random
import sys
from collections.abc import Iterator
from pathlib import Path

from openpyxl import Workbook

HEADERS = ("ID", "Item", "Failure mode", "Effect", "Severity", "Cause", "Occurrence", "Control", "Detection")
_PARTS = ("pump", "valve", "seal", "bearing", "shaft", "sensor", "relay", "filter", "hose", "bracket")
_FAULTS = ("leaks", "cracks", "seizes", "drifts", "corrodes", "overheats", "loosens", "clogs")


def rows(count: int, seed: int) -> Iterator[list[str | int | None]]:
    chance = random.Random(seed)
    left = mode = 0
    for row in range(count):
        names: list[str | int | None] = [None] * 3
        if not left:
            left, mode, part = chance.randint(1, 4), mode + 1, chance.choice(_PARTS)
            names = [f"F{mode}", f"{part.capitalize()} {mode // 8}", f"The {part} {chance.choice(_FAULTS)}"]
        left -= 1
        severity, occurrence, detection = (chance.randint(1, 10) for _ in range(3))
        yield [
            *names,
            f"Output falls in zone {row}",
            severity,
            f"Wear of the {chance.choice(_PARTS)}",
            None if chance.random() < 0.03 else occurrence,
            f"Inspection {chance.randint(1, 500)}",
            detection,
        ]


def write(path: Path, count: int, seed: int) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.suffix == ".csv":
        with path.open("w", newline="") as stream:
            csv.writer(stream).writerows([HEADERS, *rows(count, seed)])
    else:
        workbook = Workbook(write_only=True)
        sheet = workbook.create_sheet("FMEA")
        for row in (HEADERS, *rows(count, seed)):
            sheet.append(row)
        workbook.save(path)


if __name__ == "__main__":
    for seed, path in enumerate(map(Path, sys.argv[2:]), 1):
        if not path.exists():
            write(path, int(sys.argv[1]), seed)
