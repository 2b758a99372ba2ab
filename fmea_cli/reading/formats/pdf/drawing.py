"""Taking the letters and lines from a page. PDFium does so ten times as fast as pdfminer."""

import unicodedata
from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from ctypes import addressof, c_double, c_float, c_int
from itertools import pairwise
from math import atan2, cos, degrees, hypot, radians, sin
from statistics import median
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix, PdfPage

from fmea_cli.reading.formats.document import raised
from fmea_cli.reading.formats.pdf.page import Page, Phrase, Rule, joined_rules

Point = tuple[float, float]
Box = tuple[float, float, float, float]

# As shares of the font's size: the gap that parts two words, and the one that parts two phrases.
_WORD_GAP, _PHRASE_GAP = 0.12, 0.37
_ASCENT, _DESCENT = 0.75, 0.2
# In points. A filled box that is thicker is a shade.
_THICKEST_RULE = 3.2
# PDFium's marks for a hyphen at the end of a line.
_HYPHENS = (0x02, 0xAD, 0xFFFE)
_LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}


class _Drawn(NamedTuple):
    """A text, path or picture, with the matrix of the form that it is part of."""

    handle: Any
    kind: int
    outer: PdfMatrix


class _Letter(NamedTuple):
    """Its places are those on the page when that is turned to read it."""

    owner: int
    text: str
    angle: int
    size: float
    start: float
    end: float
    baseline: float


def read_page(page: PdfPage, number: int) -> Page:
    drawn = list(_contents(page.raw, pdfium.FPDFPage_CountObjects, pdfium.FPDFPage_GetObject, PdfMatrix()))
    letters = sorted(_letters(page, drawn), key=lambda letter: letter.owner)
    angles = Counter(letter.angle for letter in letters if letter.angle % 90 == 0)
    angle = max(angles, key=angles.__getitem__, default=0)
    size = median([letter.size for letter in letters] or [10])
    # Large slanted letters are a watermark.
    letters = [letter for letter in letters if letter.angle % 90 == 0 or letter.size < 2 * size]
    tolerance = min(0.45 * size, 3.5)
    horizontals, verticals, shades = (joined_rules(rules, tolerance) for rules in _rules(drawn, angle))
    phrases: list[Phrase] = []
    for run in _runs(letters, angle, verticals):
        if phrase := _phrase(run, angle, len(phrases), drawn):
            phrases.append(phrase)
    pictures = (_matrix(item) for item in drawn if item.kind == pdfium.FPDF_PAGEOBJ_IMAGE)
    covered = sum(abs(picture.a * picture.d - picture.b * picture.c) for picture in pictures)
    is_large = covered > 0.4 * page.get_width() * page.get_height()
    return Page(number, phrases, horizontals, verticals, shades, tolerance, is_large)


def _contents(
    parent: Any, count: Callable[..., int], child: Callable[..., Any], outer: PdfMatrix
) -> Iterator[_Drawn]:
    for index in range(count(parent)):
        handle = child(parent, index)
        item = _Drawn(handle, pdfium.FPDFPageObj_GetType(handle), outer)
        if item.kind == pdfium.FPDF_PAGEOBJ_FORM:
            yield from _contents(
                handle, pdfium.FPDFFormObj_CountObjects, pdfium.FPDFFormObj_GetObject, _matrix(item)
            )
        else:
            yield item


def _matrix(item: _Drawn) -> PdfMatrix:
    matrix = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(item.handle, matrix)
    return PdfMatrix.from_raw(matrix).multiply(item.outer)


def _turned(point: Point, angle: int) -> Point:
    """From the PDF's own places to those of a reader of text at this angle, and back again."""
    along, across = cos(radians(angle)), sin(radians(angle))
    return point[0] * along + point[1] * across, point[0] * across - point[1] * along


def _box(points: Sequence[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _letters(page: PdfPage, drawn: Sequence[_Drawn]) -> Iterator[_Letter]:
    owners = {addressof(item.handle.contents): at for at, item in enumerate(drawn)}
    text_page = page.get_textpage()
    texts, box, matrix, x, y = text_page.raw, pdfium.FS_RECTF(), pdfium.FS_MATRIX(), c_double(), c_double()
    owner, angle, size, is_shown = -1, 0, 0.0, False
    for index in range(text_page.count_chars()):
        code, handle = pdfium.FPDFText_GetUnicode(texts, index), pdfium.FPDFText_GetTextObject(texts, index)
        if not handle or (code <= ord(" ") and pdfium.FPDFText_IsGenerated(texts, index)):
            continue
        if owner != (owner := owners[addressof(handle.contents)]):
            pdfium.FPDFText_GetMatrix(texts, index, matrix)
            font_size = pdfium.FPDFText_GetFontSize(texts, index)
            angle = round(degrees(atan2(matrix.b, matrix.a)) + 180 * (font_size < 0)) % 360
            size = abs(font_size) * hypot(matrix.c, matrix.d)
            # Character recognition lays invisible text over a scan, and may mistake any digit.
            is_shown = pdfium.FPDFTextObj_GetTextRenderMode(handle) != pdfium.FPDF_TEXTRENDERMODE_INVISIBLE
        if is_shown:
            pdfium.FPDFText_GetLooseCharBox(texts, index, box)
            pdfium.FPDFText_GetCharOrigin(texts, index, x, y)
            start, baseline = _turned((x.value, y.value), angle)
            far_corner = (box.left if 90 < angle < 270 else box.right, box.bottom if angle > 180 else box.top)
            end = _turned(far_corner, angle)[0]
            # Bitmap fonts state no true size.
            yield _Letter(
                owner, _character(code), angle, max(size, 0.8 * (end - start)), start, end, baseline
            )


def _character(code: int) -> str:
    if code in _HYPHENS:
        return "-"
    text = _LIGATURES.get(code) or chr(min(code, 0x10FFFF))
    return " " if text.isspace() else text if text.isprintable() else ""


def _runs(letters: Sequence[_Letter], angle: int, verticals: Sequence[Rule]) -> Iterator[list[_Letter]]:
    lengths = Counter(letter.owner for letter in letters)
    run: list[_Letter] = []
    for last, letter in pairwise([*letters[:1], *letters]):
        # Where words are drawn together, one that is drawn apart is another cell's.
        is_apart = last.owner != letter.owner and lengths[last.owner] + lengths[letter.owner] > 2
        if run and (
            not _follows(last, letter, _WORD_GAP if is_apart and last.text != " " else _PHRASE_GAP)
            or (letter.angle == angle and _opens_a_cell(last, letter, verticals))
        ):
            yield run
            run = []
        run.append(letter)
    yield run


def _follows(last: _Letter, letter: _Letter, widest_gap: float) -> bool:
    size = max(last.size, letter.size)
    return (
        letter.angle == last.angle
        and abs(letter.baseline - last.baseline) < size / 2
        and last.start - _WORD_GAP * size <= letter.start <= last.end + widest_gap * size
    )


def _opens_a_cell(last: _Letter, letter: _Letter, verticals: Sequence[Rule]) -> bool:
    """Text may touch that of the cell before. Text that merely runs over a rule is evenly spaced."""
    gap = (letter.start - last.end) / letter.size
    earliest = last.start if gap < _WORD_GAP else last.end - 0.2 * letter.size
    return abs(gap) > 0.02 and any(
        earliest < rule.at <= letter.start + 0.3 and rule.start < letter.baseline < rule.end
        for rule in verticals[bisect_left(verticals, (last.start,)) : bisect_left(verticals, (letter.end,))]
    )


def _phrase(run: Sequence[_Letter], angle: int, order: int, drawn: Sequence[_Drawn]) -> Phrase | None:
    if not (inked := [letter for letter in run if letter.text.strip()]):
        return None
    first, text = inked[0], run[0].text
    for last, letter in pairwise(run):
        is_raised = letter.size < 0.85 * first.size and letter.baseline < first.baseline - 0.2 * first.size
        text += " " * (letter.start - last.end > _WORD_GAP * first.size)
        text += raised(letter.text) if is_raised else letter.text
    top, bottom = first.baseline - _ASCENT * first.size, first.baseline + _DESCENT * first.size
    corners = [(x, y) for x in (first.start, inked[-1].end) for y in (top, bottom)]
    box = _box([_turned(_turned(corner, first.angle), angle) for corner in corners])
    # Spreadsheets draw all of a cell's text, and cut off what does not fit.
    left, top, right, bottom = _clipped(box, _clips(drawn[first.owner], angle))
    if min(right - left, bottom - top) <= 0.1 * first.size:
        return None
    text = unicodedata.normalize("NFC", " ".join(text.split()))
    turn = (first.angle - angle) % 360
    return Phrase(text, left, top, right, bottom, first.size, order, turn, run[-1].text == " ")


def _point(segment: Any, matrix: PdfMatrix, angle: int) -> Point:
    x, y = c_float(), c_float()
    pdfium.FPDFPathSegment_GetPoint(segment, x, y)
    return _turned(matrix.on_point(x.value, y.value), angle)


def _clips(item: _Drawn, angle: int) -> Iterator[Box]:
    clip = pdfium.FPDFPageObj_GetClipPath(item.handle)
    for path in range(pdfium.FPDFClipPath_CountPaths(clip)):
        count = pdfium.FPDFClipPath_CountPathSegments(clip, path)
        if segments := [pdfium.FPDFClipPath_GetPathSegment(clip, path, at) for at in range(count)]:
            yield _box([_point(segment, item.outer, angle) for segment in segments])


def _clipped(box: Box, clips: Iterable[Box]) -> Box:
    for left, top, right, bottom in clips:
        box = max(box[0], left), max(box[1], top), min(box[2], right), min(box[3], bottom)
    return box


def _outlines(item: _Drawn, angle: int) -> list[list[Point]]:
    """The corners of each part of a path. A curve ends a part."""
    matrix, outlines = _matrix(item), list[list[Point]]()
    for index in range(pdfium.FPDFPath_CountSegments(item.handle)):
        segment = pdfium.FPDFPath_GetPathSegment(item.handle, index)
        if not outlines or pdfium.FPDFPathSegment_GetType(segment) != pdfium.FPDF_SEGMENT_LINETO:
            outlines.append([])
        outlines[-1].append(_point(segment, matrix, angle))
        if pdfium.FPDFPathSegment_GetClose(segment):
            outlines[-1].append(outlines[-1][0])
    return [outline for outline in outlines if len(outline) > 1]


def _rules(drawn: Sequence[_Drawn], angle: int) -> tuple[list[Rule], list[Rule], list[Rule]]:
    """Horizontal rules, vertical rules and the edges of shades."""
    horizontals, verticals, shades = list[Rule](), list[Rule](), list[Rule]()
    is_filled, is_stroked = c_int(), c_int()
    for item in (item for item in drawn if item.kind == pdfium.FPDF_PAGEOBJ_PATH):
        pdfium.FPDFPath_GetDrawMode(item.handle, is_filled, is_stroked)
        clips = list(_clips(item, angle))
        for outline in _outlines(item, angle):
            for piece in pairwise(outline) if is_stroked else [outline]:
                left, top, right, bottom = _clipped(_box(piece), clips)
                if min(right - left, bottom - top) < -1:
                    continue
                if bottom - top <= min(_THICKEST_RULE, right - left):
                    insort(horizontals, Rule((top + bottom) / 2, left, right))
                elif right - left <= _THICKEST_RULE:
                    insort(verticals, Rule((left + right) / 2, top, bottom))
                elif not is_stroked:
                    shades += [Rule(top, left, right), Rule(bottom, left, right)]
                    if _is_opaque_box(item, outline):
                        _paint_over(horizontals, (top, bottom), (left, right))
                        _paint_over(verticals, (left, right), (top, bottom))
    return horizontals, verticals, shades


def _is_opaque_box(item: _Drawn, outline: Sequence[Point]) -> bool:
    is_alone = pdfium.FPDFPath_CountSegments(item.handle) <= len(outline) <= 6
    return is_alone and not pdfium.FPDFPageObj_HasTransparency(item.handle)


def _paint_over(rules: list[Rule], across: Point, along: Point) -> None:
    """Some programs rule every cell, and then cover the rules inside a merged one."""
    covered = slice(bisect_left(rules, (across[0] + 1,)), bisect_left(rules, (across[1] - 1,)))
    rests = (
        rest
        for at, start, end in rules[covered]
        for rest in (Rule(at, start, min(end, along[0])), Rule(at, max(start, along[1]), end))
    )
    rules[covered] = sorted(rest for rest in rests if rest.start < rest.end)
