"""New worksheets: a blank one to fill in, or a sample as a workbook."""

import csv
import io
from pathlib import Path

from openpyxl.worksheet.datavalidation import DataValidation

from fmea_cli.model.cells import column_letter
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.scale import FACTORS, Level, Scale
from fmea_cli.model.text import number
from fmea_cli.output.formats.xlsx.book import Book
from fmea_cli.output.view import DataTable

_WIDTHS = {
    "ID": 8, "Item": 22, "Failure mode": 30, "Effect": 30, "Severity": 12, "Cause": 30, "Occurrence": 14,
    "Control": 30, "Detection": 13, "Recommended action": 30, "Owner": 14,
    "New severity": 12, "New occurrence": 14, "New detection": 13,
}  # fmt: skip
_ROWS_WITH_LISTS = 1000


def blank_csv() -> bytes:
    return (",".join(_WIDTHS) + "\n").encode()


def blank_workbook(scale: Scale) -> bytes:
    book = Book()
    sheet = book.add_table(DataTable.of("FMEA", list(_WIDTHS), []), widths=list(_WIDTHS.values()))
    for factor in FACTORS:
        rated = scale.of(factor)
        labels = [level.labels[0] for level in rated.levels if level.labels and "," not in level.labels[0]]
        choices = labels if rated.continuous and labels else [number(step) for step in rated.steps()]
        # Ranges and distributions are ratings too, so the list suggests and does not forbid.
        rule = DataValidation(
            "list", '"' + ",".join(choices).replace('"', "")[:253].strip(",") + '"', allow_blank=True
        )
        rule.showInputMessage = True
        rule.prompt = f"{rated.bounds}; see the Scale sheet. Leave it blank if unknown."
        for at, header in enumerate(_WIDTHS):
            if header.lower().endswith(factor):
                rule.add(f"{column_letter(at)}2:{column_letter(at)}{_ROWS_WITH_LISTS}")
        sheet.data_validations.append(rule)
    rows = [
        (factor.capitalize(), *level.band, ", ".join(level.labels), level.criteria)
        for factor in FACTORS
        for level in scale.of(factor).levels or [Level(scale.of(factor).bounds)]
    ]
    book.add_table(DataTable.of("Scale", ("Factor", "From", "To", "Label", "Criteria"), rows), widest=70)
    return book.as_bytes()


def workbook_from_csv(path: Path) -> bytes:
    headers, *rows = csv.reader(io.StringIO(path.read_text("utf-8")))
    values = [[parse_number(cell) or cell for cell in row] for row in rows]
    book = Book()
    book.add_table(DataTable.of("FMEA", headers, values))
    return book.as_bytes()
