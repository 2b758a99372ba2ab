"""An xlsx or xlsm workbook: its sheets, styles and settings, whatever its parts are called."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats.excel import xlsx_scan
from fmea_cli.reading.formats.excel.book import Sheet, SheetScan
from fmea_cli.reading.formats.package import Link, Package, contents, elements, is_true, relationships
from fmea_cli.reading.formats.styles import Place, Style, shape_of

_NO_WORKSHEETS = ("chartsheet", "dialogsheet", "xlmacrosheet", "xlintlmacrosheet")
_EMPHASIS = regex(rb"<(?:\w+:)?(b|strike)(?=[\s/>])(?![^<>]*[\"'](?:0|false)[\"'])")
_USUAL_NAME = regex(r"xl/(worksheets/[a-z0-9]+\.xml)")
# The rPr element, sought by its rarest letter.
_RUN_FONT = regex(rb"P(?<=rP)r>")
_WORKBOOK = (
    '<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">'
    "<sheets>{}</sheets></workbook>"
)


class XlsxBook:
    def __init__(self, package: Package, part: str) -> None:
        self._package = package
        xml, links = package.read(part), package.links(part)
        self.sheets = list(self._sheets(xml, links))
        styles = package.linked(links, "styles", "styles.xml")
        self.styles = _styles(package.read(styles)) if styles else []
        self.is_1904 = any(is_true(found.get("date1904")) for found in elements(xml, "workbookPr"))
        # A program that cannot calculate asks the spreadsheet to do so, or says nothing on the matter.
        self._is_calculated = any(
            not is_true(found.get("fullCalcOnLoad")) and is_true(found.get("calcOnSave", "1"))
            for found in elements(xml, "calcPr")
        )
        self._strings = package.linked(links, "sharedstrings", "sharedstrings.xml")
        self._shares_rich_text = bool(self._strings and _RUN_FONT.search(package.read(self._strings)))
        self._rich_sheets: set[Sheet] = set()

    def _sheets(self, xml: bytes, links: dict[str, Link]) -> Iterator[Sheet]:
        for sheet in elements(xml, "sheet"):
            name, link = sheet.get("name", ""), links.get(sheet.get("id", ""))
            is_hidden = sheet.get("state") in ("hidden", "veryHidden")
            if link and link.part in self._package.parts:
                if link.kind not in _NO_WORKSHEETS:
                    yield Sheet(name, link.part, is_hidden)
            # Old macro modules stay listed as hidden sheets with no part.
            elif not is_hidden:
                raise ValueError(f"the sheet '{name}' is missing")

    def scan(self, file: str, sheet: Sheet) -> SheetScan:
        xml = self._package.read(sheet.part)
        if self._shares_rich_text or _RUN_FONT.search(xml):
            self._rich_sheets.add(sheet)
        return xlsx_scan.scan(file, xml, self._is_calculated)

    def plain_parts(self, sheets: Sequence[str | bytes]) -> dict[str, str | bytes]:
        links = {}
        for at, sheet in enumerate(self.sheets):
            usual = _USUAL_NAME.fullmatch(sheet.part)
            links[f"rId{at}"] = Link("worksheet", usual[1] if usual else f"worksheets/moved-{at}.xml")
        listed = "".join(f'<sheet name="{name}" r:id="{name}"/>' for name in links)
        return {
            "_rels/.rels": relationships({"rId1": Link("officeDocument", "xl/workbook.xml")}),
            "xl/workbook.xml": _WORKBOOK.format(listed).encode(),
            "xl/_rels/workbook.xml.rels": relationships(links),
            **({"xl/sharedStrings.xml": self._strings} if self._strings else {}),
            **{f"xl/{link.part}": sheet for link, sheet in zip(links.values(), sheets, strict=True)},
        }

    def styled(self, sheet: Sheet, styles: Collection[int]) -> Iterable[tuple[Place, int]]:
        return xlsx_scan.styled_cells(self._package.read(sheet.part), styles)

    def rich_text(self, sheet: Sheet) -> Iterator[tuple[Place, list[Style | None]]]:
        if sheet not in self._rich_sheets:
            return
        shared = contents(self._package.read(self._strings), "si") if self._strings else []
        for place, text in xlsx_scan.text_cells(self._package.read(sheet.part), shared):
            if _RUN_FONT.search(text):
                runs = [run for run in contents(text, "r") if b"".join(contents(run, "t")).strip()]
                yield place, [_font(run) if _RUN_FONT.search(run) else None for run in runs]


def _styles(xml: bytes) -> list[Style]:
    # Conditional formats have fonts and number formats of their own, outside these sections.
    formats, fonts, cells = (b"".join(contents(xml, tag)[:1]) for tag in ("numFmts", "fonts", "cellXfs"))
    codes = {found.get("numFmtId"): found.get("formatCode") for found in elements(formats, "numFmt")}
    emphases = {str(at): _font(font) for at, font in enumerate(contents(fonts, "font"))}
    styles = []
    for style in elements(cells, "xf"):
        number = style.get("numFmtId", "0")
        shape = shape_of(int(number) if number.isdecimal() else 0, codes.get(number))
        styles.append(emphases.get(style.get("fontId", "0"), Style())._replace(shape=shape))
    return styles


def _font(xml: bytes) -> Style:
    found = _EMPHASIS.findall(xml)
    return Style(b"b" in found, b"strike" in found)
