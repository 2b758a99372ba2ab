"""What the user should know of a workbook's settings, which are left as they are."""

from collections.abc import Iterator, Sequence
from html import unescape

from fmea_cli.model.cells import column_letter
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.output.annotate.panels import Panel
from fmea_cli.output.annotate.tables import RankedGrid
from fmea_cli.output.annotate.xlsx.markup import ranges
from fmea_cli.reading.formats.grid import Merge
from fmea_cli.reading.formats.package import Package, contents, elements


def filtered_ranges(package: Package, part: str, tail: bytes) -> list[Merge]:
    found = elements(tail, "autoFilter")
    for kind, linked in package.links(part).values():
        if kind == "table" and linked in package.parts:
            found += elements(package.read(linked), "table")
    return [area for element in found for area in ranges(element.get("ref", ""))]


def print_areas(workbook: bytes, sheet: str) -> list[Merge]:
    names = [found.get("name") for found in elements(workbook, "sheet")]
    defined = zip(elements(workbook, "definedName"), contents(workbook, "definedName"), strict=False)
    return [
        area
        for about, formula in defined
        if (about.get("name"), about.get("localSheetId")) == ("_xlnm.Print_Area", str(names.index(sheet)))
        for reference in unescape(formula.decode(errors="replace")).split("!")[1:]
        for area in ranges(reference.partition(",")[0])
    ]


def sheet_remarks(
    ranked: RankedGrid, panels: Sequence[Panel], filtered: Sequence[Merge], printed: Sequence[Merge]
) -> Iterator[Diagnostic]:
    consequences = (
        (filtered, "the filter, so sorting by it would leave them behind. Extend it before you sort."),
        (printed, "the print area. Extend it to print them."),
    )
    for areas, consequence in consequences:
        if panel := next((panel for panel in panels if _is_left_out(panel, areas)), None):
            letters = f"{column_letter(min(panel.columns))} to {column_letter(max(panel.columns))}"
            message = f"the new columns {letters} are outside {consequence}"
            yield Diagnostic("note", "layout", message, ranked.file, ranked.grid.sheet)


def _is_left_out(panel: Panel, areas: Sequence[Merge]) -> bool:
    rows, columns = panel.table.rows, panel.table.columns
    level = [area for area in areas if area.top <= rows[-1] and area.bottom >= rows[0]]
    touching = [area for area in level if area.left <= columns[-1] and area.right >= columns[0]]
    return bool(touching) and all(area.right < max(panel.columns) for area in touching)
