"""xlsx, xlsm, xlsb and xls, read by calamine and completed by a scan of each sheet."""

import io
import re
import zipfile
from bisect import bisect_left
from collections.abc import Iterator
from html import unescape
from typing import cast

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from fmea_cli.model.cells import Cell
from fmea_cli.reading.formats.grid import Grid, Merge, as_cell, check_size, sparse_grid
from fmea_cli.reading.formats.sheet_scan import SheetScan
from fmea_cli.reading.formats.xlsb_scan import scan_xlsb
from fmea_cli.reading.formats.xlsx_scan import scan_xlsx

_ATTRIBUTE = re.compile(r"""([\w:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")


def read_xls(file: str, data: bytes) -> list[Grid]:
    grids = []
    for _, sheet, is_hidden in _sheets(data):
        rows = {}
        if sheet.end:
            # Rows come from the top of the sheet, but columns only from the first one in use.
            for number, row in enumerate(sheet.iter_rows(), 1):
                if row.count("") < len(row):
                    first = sheet.end[1] + 1 - len(row)
                    rows[number] = {at: as_cell(value) for at, value in enumerate(row, first) if value != ""}
        grids.append(sparse_grid(file, sheet.name, rows, _merges(sheet), is_hidden))
    return grids


def read_zipped(file: str, data: bytes, parts: dict[str, bytes]) -> list[Grid]:
    scans = []
    for name in _sheet_parts(parts):
        scan = (scan_xlsb if name.endswith(".bin") else scan_xlsx)(file, parts[name])
        parts[name] = scan.closed_up or parts[name]
        scans.append(scan)
    if any(scan.closed_up for scan in scans):
        data = _zipped(parts)
    parts.clear()
    return [_grid(file, sheet, is_hidden, scans[place]) for place, sheet, is_hidden in _sheets(data)]


def _sheets(data: bytes) -> Iterator[tuple[int, CalamineSheet, bool]]:
    # Given a path, calamine would trust the file's extension.
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
        for place, about in enumerate(workbook.sheets_metadata):
            if about.typ == SheetTypeEnum.WorkSheet:
                yield place, workbook.get_sheet_by_index(place), about.visible != SheetVisibleEnum.Visible


def _merges(sheet: CalamineSheet) -> list[Merge]:
    ranges = sheet.merged_cell_ranges or ()
    return [Merge(top + 1, left, bottom + 1, right) for (top, left), (bottom, right) in ranges]


def _grid(file: str, sheet: CalamineSheet, is_hidden: bool, scan: SheetScan) -> Grid:
    if sheet.end:
        check_size(file, sheet.end[0] + 1, sheet.end[1] + 1)
    rows = cast(list[list[Cell]], sheet.to_python(skip_empty_area=False))
    if scan.may_hold_booleans:
        rows = [[as_cell(value) for value in row] for row in rows]
    for (number, column), value in scan.hidden_values.items():
        place, at = bisect_left(scan.row_numbers, number), bisect_left(scan.column_numbers, column)
        rows += [[] for _ in range(place + 1 - len(rows))]
        rows[place] += [""] * (at + 1 - len(rows[place]))
        rows[place][at] = value
    merges = scan.merges or _merges(sheet)
    return Grid(sheet.name, rows, scan.row_numbers[: len(rows)], scan.column_numbers, merges, is_hidden)


def _sheet_parts(parts: dict[str, bytes]) -> list[str]:
    """The name of each sheet's part, in the workbook's order."""
    names = {name.replace("\\", "/").lower(): name for name in parts}
    book = min((name for name in names if name.endswith(("workbook.xml", "workbook.bin"))), key=len)
    folder, slash, base = book.rpartition("/")
    links = _elements(parts[names[f"{folder}{slash}_rels/{base}.rels"]], "Relationship")
    targets = {link["Id"]: link["Target"].lower() for link in links}
    content = parts[names[book]]
    if book.endswith(".bin"):
        # Each sheet's record holds its link as UTF-16, after the length.
        places = {
            link: content.find(len(link).to_bytes(4, "little") + link.encode("utf-16-le")) for link in targets
        }
        order = sorted(
            (link for link in targets if places[link] >= 0 and "sheets/" in targets[link]),
            key=places.__getitem__,
        )
    else:
        order = [sheet["id"] for sheet in _elements(content, "sheet")]
    paths = (targets[link] for link in order)
    return [names.get(path.lstrip("/")) or names[f"{folder}{slash}{path}"] for path in paths]


def _elements(xml: bytes, tag: str) -> list[dict[str, str]]:
    """The attributes of each such element, without namespace prefixes."""
    tags = re.findall(
        rf"""<(?:\w+:)?{tag}\s((?:"[^"]*+"|'[^']*+'|[^<>"'])*+)>""", xml.decode(errors="replace")
    )
    return [
        {
            name.rpartition(":")[2]: unescape(double or single)
            for name, double, single in _ATTRIBUTE.findall(found)
        }
        for found in tags
    ]


def _zipped(parts: dict[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()
