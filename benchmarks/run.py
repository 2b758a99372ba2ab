"""Times whole processes against the pandas baseline, in turn, and prints medians as Markdown. Needs Unix."""

import argparse
import compileall
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

FMEA = [str(Path(sys.executable).with_name("fmea"))]
BASELINE = [sys.executable, str(Path(__file__).with_name("baseline.py"))]
INTERVAL_WEIGHTS = ["-m", "er", "--weights", "S=0.4-0.5,O=0.2-0.35,D=0.15-0.25"]
FUZZY = ["-m", "fuzzy", "--rules", "fuzzy-example"]
PACKAGE = Path(__file__).parent.parent / "fmea_cli"
RULES = PACKAGE / "methods" / "ap.yaml"

Command = Sequence[str | Path]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run(command: Command) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1) or (process.returncode and command[0] != FMEA[0]):
        sys.exit(f"failed: {' '.join(map(str, command[:8]))}")
    return Cost(
        time.perf_counter() - start, usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))
    )


def write(rows: int, *paths: Path) -> list[Path]:
    """In a process of its own, since a child's peak memory is never below its parent's."""
    script = Path(__file__).with_name("worksheets.py")
    subprocess.run([sys.executable, script, str(rows), *paths], check=True)
    return list(paths)


def in_turn(first: Command, second: Command, out: Path, repeats: int) -> tuple[Cost, Cost]:
    """Each run writes into an empty folder, since an export that has not changed would be left in place."""

    def afresh(command: Command) -> Cost:
        shutil.rmtree(out)
        out.mkdir()
        return run(command)

    rounds = [(afresh(first), afresh(second)) for _ in range(repeats)]
    medians = [Cost(*map(median, zip(*costs, strict=True))) for costs in zip(*rounds, strict=True)]
    return medians[0], medians[1]


def speed(data: Path, out: Path, repeats: int) -> None:
    [small] = write(30, data / "30.xlsx")
    [book], [text] = write(100_000, data / "100000.xlsx"), write(100_000, data / "100000.csv")
    books = write(200, *(data / "folder" / f"{number:03}.xlsx" for number in range(200)))
    to_csv, script = ["-o", out / "ranked.csv"], [*BASELINE, out, "csv"]
    compared(
        {
            "30-row xlsx to a table": (["rank", small], [*script, small], 0.4),
            "100,000-row xlsx to CSV": (["rank", book, *to_csv], [*script, book], 0.15),
            "100,000-row CSV to CSV": (["rank", text, *to_csv], [*script, text], 1),
            "100,000-row CSV to xlsx": (
                ["rank", text, "-o", out / "ranked.xlsx"],
                [*BASELINE, out, "xlsx", text],
                0.65,
            ),
            "`batch`, 200 workbooks of 200 rows to CSV": (
                ["batch", data / "folder", "-o", out, "--export-format", "csv"],
                [*script, *books],
                0.2,
            ),
        },
        out,
        repeats,
    )


def methods(data: Path, out: Path, repeats: int) -> None:
    """Each against `rpn` on the same worksheet."""
    text, monitored, rates = write(
        100_000, *(data / f"{name}.csv" for name in ("100000", "monitoring", "criticality"))
    )
    to_csv = ["-o", out / "ranked.csv"]
    cases: dict[str, tuple[Path, Command, float]] = {
        "`fuzzy`": (text, FUZZY, 2),
        "`msr`": (monitored, ["-m", "msr"], 2),
        "`criticality`": (rates, ["-m", "criticality"], 2),
        "`--order layers`": (text, ["--order", "layers"], 2),
        "`--tolerance 1`": (text, ["--tolerance", "1"], 2),
        "`er` with interval weights": (text, INTERVAL_WEIGHTS, 4),
    }
    pairs = {
        name: (["rank", file, *flags, *to_csv], [*FMEA, "rank", file, *to_csv], target)
        for name, (file, flags, target) in cases.items()
    }
    compared(pairs, out, repeats)


def compared(cases: Mapping[str, tuple[Command, Command, float]], out: Path, repeats: int) -> None:
    print("| Work | fmea | Baseline | Ratio | Target | Peak memory |\n|---|--:|--:|--:|--:|--:|")
    for name, (arguments, baseline, target) in cases.items():
        ours, theirs = in_turn([*FMEA, *arguments], baseline, out, repeats)
        ratio = ours.seconds / theirs.seconds
        print(
            f"| {name} | {ours.seconds:.2f} s | {theirs.seconds:.2f} s | {ratio:.2f} | {target} | "
            f"{ours.megabytes:.0f} MB |",
            flush=True,
        )


def scaling(data: Path, out: Path, repeats: int) -> None:
    files = [write(count, data / f"{count}.csv")[0] for count in (10_000, 100_000)]
    to_csv = ["-f", "csv"]
    cases: dict[str, Command] = {
        **{f"rank -m {name}": ["rank", "-m", name, *to_csv] for name in ("rpn", "ap", "rpc", "mixture")},
        "rank -m er (interval weights)": ["rank", *INTERVAL_WEIGHTS, *to_csv],
        "rank -m rules": ["rank", "-m", "rules", "--rules", RULES, *to_csv],
        "rank -m given": ["rank", "-m", "given", "--column", "score=I", *to_csv],
        **{
            f"rank --order {name}": ["rank", "--order", name, *to_csv]
            for name in ("worst-case", "best-case", "midpoint", "minimax-regret")
        },
        "rank --by action": ["rank", "--by", "action", *to_csv],
        "rank --by item": ["rank", "--by", "item", *to_csv],
        "rank (table)": ["rank"],
        **{
            f"rank -o {suffix}": ["rank", "-o", out / f"ranked.{suffix}"]
            for suffix in ("json", "md", "xlsx", "html")
        },
        **{name: [name] for name in ("explain", "diff", "audit", "gaps", "batch")},
        "explain -f json": ["explain", "-f", "json"],
        "diff -o html": ["diff", "-o", out / "compared.html"],
        "diff OLD NEW": ["diff", "{}"],
        "diff --after-actions": ["diff", "--after-actions", "--column", "after-occurrence=I"],
        "check": ["check", "--max-rpn", "500"],
        "annotate": ["annotate", "-o", out / "annotated.csv"],
        "actions": ["actions", "--column", "action=H", "--column", "owner=F", *to_csv],
    }
    print("| Command | 10,000 rows | 100,000 rows | Time | Memory | Peak memory |\n|---|--:|--:|--:|--:|--:|")
    for name, arguments in cases.items():
        commands = [[*FMEA, *(file if part == "{}" else part for part in arguments), file] for file in files]
        few, many = in_turn(commands[0], commands[1], out, repeats)
        growth = f"{many.seconds / few.seconds:.1f} × | {many.megabytes / few.megabytes:.1f} ×"
        print(
            f"| `{name}` | {few.seconds:.2f} s | {many.seconds:.2f} s | {growth} | {many.megabytes:.0f} MB |",
            flush=True,
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=("speed", "methods", "scaling"))
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--data", type=Path, help="keep the generated worksheets in this folder")
    options = parser.parse_args()
    # An editable install may have no compiled files, and would pay for compiling on every run.
    compileall.compile_dir(PACKAGE, quiet=1)
    with tempfile.TemporaryDirectory() as scratch:
        (output := Path(scratch, "out")).mkdir()
        {"speed": speed, "methods": methods, "scaling": scaling}[options.part](
            options.data or Path(scratch), output, options.repeats
        )
