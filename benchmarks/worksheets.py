"""Seeded worksheets for the benchmark: nine columns, about 2.5 rows a mode, 3% of occurrences blank.

Usage: worksheets.py ROWS FILE... A file named monitoring or criticality has the columns of that analysis.
"""

import csv
import random
import sys
from collections.abc import Iterable, Iterator, Sequence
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


def criticality_rows(count: int, seed: int) -> Iterator[Sequence[object]]:
    """A rate for each mode, and a category and a β for each of its effects, beside the ratings for `rpn`."""
    chance = random.Random(seed)
    yield (*HEADERS[:4], "Severity class", *HEADERS[5:], "β", "α", "Failure rate (FIT)", "Operating time")
    for row in rows(count, seed):
        amounts = [chance.randint(1, 12) / 100, chance.randint(1, 900), chance.choice((1, 10, 500))]
        category, beta = chance.choice(("I", "II", "III", "IV")), row[6] and chance.choice((0.1, 0.5, 1))
        yield [*row[:4], category, *row[5:], beta, *(amounts if row[0] else [None] * 3)]


def table(path: Path, count: int, seed: int) -> Iterable[Sequence[object]]:
    if path.stem == "criticality":
        return criticality_rows(count, seed)
    renamed = {"Occurrence": "Frequency", "Detection": "Monitoring"} if path.stem == "monitoring" else {}
    return [[renamed.get(header, header) for header in HEADERS], *rows(count, seed)]


def write(path: Path, count: int, seed: int) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.suffix == ".csv":
        with path.open("w", newline="", encoding="utf-8") as stream:
            csv.writer(stream).writerows(table(path, count, seed))
    else:
        workbook = Workbook(write_only=True)
        sheet = workbook.create_sheet("FMEA")
        for row in table(path, count, seed):
            sheet.append(row)
        workbook.save(path)


if __name__ == "__main__":
    for seed, path in enumerate(map(Path, sys.argv[2:]), 1):
        if not path.exists():
            write(path, int(sys.argv[1]), seed)
