"""The copy of a workbook: its ranked sheets and its styles are edited, and every other part is kept."""

import io
import shutil
from collections.abc import Mapping, Sequence
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from fmea_cli.model.diagnostics import Diagnostic, refusal
from fmea_cli.output.annotate.panels import Panel, place_panels
from fmea_cli.output.annotate.tables import WAY_OUT, RankedGrid
from fmea_cli.output.annotate.xlsx.cells import CellWriter
from fmea_cli.output.annotate.xlsx.columns import with_extent, with_widths
from fmea_cli.output.annotate.xlsx.covered import covered_columns
from fmea_cli.output.annotate.xlsx.remarks import filtered_ranges, print_areas, sheet_remarks
from fmea_cli.output.annotate.xlsx.shading import rules_kept_off, with_shading
from fmea_cli.output.annotate.xlsx.sheet import SheetXml
from fmea_cli.output.annotate.xlsx.styles import Styles
from fmea_cli.reading.formats.excel.xlsx_book import XlsxBook
from fmea_cli.reading.formats.package import Package
from fmea_cli.reading.formats.workbook import damaged


def annotate_workbook(file: str, data: bytes, sheets: Sequence[RankedGrid]) -> tuple[bytes, list[Diagnostic]]:
    try:
        if data.startswith(b"PK"):
            archive = ZipFile(io.BytesIO(data))
            package = Package(data, archive)
            main = package.linked(package.links(""), "officedocument", "workbook.xml")
            if main and not main.endswith(".bin"):
                edited, remarks = _edited_parts(file, package, main, sheets)
                return _repacked(archive, edited), remarks
    except (BadZipFile, ValueError) as error:
        raise damaged(file, error) from None
    message = f"of workbooks, only xlsx and xlsm can be annotated. Save this one as either. {WAY_OUT}"
    raise refusal("unsupported-format", message, file)


def _edited_parts(
    file: str, package: Package, main: str, sheets: Sequence[RankedGrid]
) -> tuple[dict[ZipInfo, bytes | bytearray], list[Diagnostic]]:
    parts = {sheet.name: sheet.part for sheet in XlsxBook(package, main).sheets}
    styles_part = package.linked(package.links(main), "styles", "styles.xml")
    styles, workbook = Styles(package.read(styles_part) if styles_part else b""), package.read(main)
    edited: dict[ZipInfo, bytes | bytearray] = {}
    remarks: list[Diagnostic] = []
    for ranked in sheets:
        name = ranked.grid.sheet or ""
        part, edge = parts[name], min(table.columns[-1] for table in ranked.tables)
        sheet = SheetXml(package.read(part))
        panels = place_panels(ranked, covered_columns(package, part, sheet, edge))
        edited[package.parts[part]] = _edited_sheet(sheet, ranked, panels, styles)
        filtered = filtered_ranges(package, part, sheet.tail)
        remarks += sheet_remarks(ranked, panels, filtered, print_areas(workbook, name))
    if styles_part:
        edited[package.parts[styles_part]] = styles.xml()
    if any(part.startswith("_xmlsignatures/") for part in package.parts):
        message = "the workbook's digital signature does not hold for the copy. Sign the copy again."
        remarks.append(Diagnostic("note", "layout", message, file))
    return edited, remarks


def _edited_sheet(sheet: SheetXml, ranked: RankedGrid, panels: Sequence[Panel], styles: Styles) -> bytearray:
    writer, xml = CellWriter(sheet, ranked, panels, styles), bytearray()
    for row in writer.rows():
        xml += row
    head = with_widths(sheet.head, sheet.prefix, writer.widths)
    head = with_extent(head, max(writer.widths), max(panel.table.rows[-1] for panel in panels))
    xml[:0] = head + sheet.opening
    tail = rules_kept_off(sheet.tail, {column for panel in panels for column in panel.columns})
    xml += sheet.closing + with_shading(tail, sheet.prefix, ranked.to_settle, styles)
    return xml


def _repacked(archive: ZipFile, edited: Mapping[ZipInfo, bytes | bytearray]) -> bytes:
    """Parts keep their order and their dates, so the same input always gives the same bytes."""
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as copy:
        copy.comment = archive.comment
        for original in archive.infolist():
            info = ZipInfo(original.filename, original.date_time)
            info.compress_type, info.external_attr = ZIP_DEFLATED, original.external_attr
            with copy.open(info, "w") as target:
                if original in edited:
                    target.write(edited[original])
                else:
                    with archive.open(original) as source:
                        shutil.copyfileobj(source, target)
    return buffer.getvalue()
