"""The script an engineer would write in place of fmea. Usage: baseline.py FOLDER csv|xlsx FILE..."""

import sys
from pathlib import Path

import pandas

RATINGS = ["Severity", "Occurrence", "Detection"]

for path in map(Path, sys.argv[3:]):
    table = pandas.read_csv(path) if path.suffix == ".csv" else pandas.read_excel(path, engine="openpyxl")
    table["ID"] = table["ID"].ffill()
    modes = table.groupby("ID", sort=False).agg(
        {"Item": "first", "Failure mode": "first"} | dict.fromkeys(RATINGS, "max")
    )
    modes["RPN"] = modes[RATINGS].prod(axis=1)
    ranked, target = (
        modes.sort_values("RPN", ascending=False),
        Path(sys.argv[1], f"{path.stem}.{sys.argv[2]}"),
    )
    if target.suffix == ".csv":
        ranked.to_csv(target)
    else:
        ranked.to_excel(target)
