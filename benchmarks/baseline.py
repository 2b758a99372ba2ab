"""The script an engineer would write in place of fmea. Usage: baseline.py OUTPUT_FOLDER FILE..."""

import sys
from pathlib import Path

import pandas

RATINGS = ["Severity", "Occurrence", "Detection"]

for path in map(Path, sys.argv[2:]):
    table = pandas.read_csv(path) if path.suffix == ".csv" else pandas.read_excel(path, engine="openpyxl")
    table["ID"] = table["ID"].ffill()
    modes = table.groupby("ID", sort=False).agg(
        {"Item": "first", "Failure mode": "first"} | dict.fromkeys(RATINGS, "max")
    )
    modes["RPN"] = modes[RATINGS].prod(axis=1)
    modes.sort_values("RPN", ascending=False).to_csv(Path(sys.argv[1]) / f"{path.stem}.csv")
