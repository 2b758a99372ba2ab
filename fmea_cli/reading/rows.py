"""Telling the rows of data from titles, sections, signatures, legends and filler."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import compress, count
from operator import not_

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.scale import FACTORS
from fmea_cli.model.text import fold
from fmea_cli.reading.layout import Layout
from fmea_cli.reading.rating_cell import INVALID, Reading, is_error_value
from fmea_cli.reading.source_column import SourceColumn
from fmea_cli.reading.vocabulary import meaning, starts_with, word_set

# Guide rows stand right under the header, and totals at the foot.
_EDGE_ROWS = 3
_TOTALS = ("Total", "TOTAL", "Totals", "Total:", "Subtotal", "Sum", "Average", "Mean", "Max", "Maximum")

Readings = Mapping[SourceColumn, Mapping[Cell, Reading]]


@dataclass
class RowKinds:
    """Rows that are not data, by their index. All others are."""

    skipped: dict[int, str] = field(default_factory=dict)
    # Those of them that name the rows below.
    sections: dict[int, str] = field(default_factory=dict)
    # Those of them that the user should hear about.
    reported: list[int] = field(default_factory=list)


def classify_rows(layout: Layout, readings: Readings, numbers: Sequence[int], merged: set[int]) -> RowKinds:
    """`merged` holds the rows that a mode's or a rating's merged cell reaches down into."""
    return _Classifier(layout, readings, numbers, merged).run()


class _Classifier:
    def __init__(self, layout: Layout, readings: Readings, numbers: Sequence[int], merged: set[int]) -> None:
        self.layout, self.readings, self.numbers, self.merged = layout, readings, numbers, merged
        self.mode, self.id = layout.single.get("mode"), layout.single.get("id")
        shared = [column for columns in layout.shared.values() for column in columns]
        named = {self.mode, self.id, layout.single.get("member"), layout.columns[0], *shared}
        self.texts = [column for column in layout.columns if column in named and column not in readings]
        self.kinds = RowKinds()

    def run(self) -> RowKinds:
        legend_start = None
        for row in sorted(set(self._doubtful_rows())):
            if legend_start is None and self._opens_legend(row):
                legend_start = row
            if reason := self._reason(row):
                self._skip(row, reason)
        for row in range(len(self.numbers) if legend_start is None else legend_start, len(self.numbers)):
            if row not in self.kinds.skipped and not self._is_plainly_data(row):
                self._skip(row, "part of a legend", report=bool(self.mode and self._text(self.mode, row)))
        return self.kinds

    def _skip(self, row: int, reason: str, report: bool = False) -> None:
        self.kinds.skipped[row] = reason
        if report or self._rated(row) or reason == "a note or a signature in the mode column":
            self.kinds.reported.append(row)

    def _doubtful_rows(self) -> Iterator[int]:
        """Nearly every row of a long sheet is plainly data, and is never looked at on its own."""
        size = len(self.numbers)
        yield from range(min(_EDGE_ROWS, size))
        yield from range(max(size - _EDGE_ROWS, 0), size)
        unrated = set(range(size)) if not self.readings else None
        for column, readings in self.readings.items():
            rated = {cell for cell, reading in readings.items() if reading.is_rated}
            if unrated is None:
                unrated = set(compress(count(), map(not_, map(rated.__contains__, column.cells))))
            else:
                unrated = {row for row in unrated if column.cells[row] not in rated}
            if invalid := {cell for cell, reading in readings.items() if reading.code in INVALID}:
                yield from compress(count(), map(invalid.__contains__, column.cells))
        yield from unrated or ()
        totals = frozenset(_TOTALS)
        for column in {self.layout.columns[0], self.mode or self.layout.columns[0]}:
            if not totals.isdisjoint(column.cells):
                yield from compress(count(), map(totals.__contains__, column.cells))

    def _text(self, column: SourceColumn, row: int) -> str:
        text = fold(cell_text(column.cells[row]))
        return "" if text in ("0", "-", "–", "—") or is_error_value(text.upper()) else text

    def _rated(self, row: int) -> int:
        return sum(readings[column.cells[row]].is_rated for column, readings in self.readings.items())

    def _invalid(self, row: int) -> list[Cell]:
        found = ((column.cells[row], readings) for column, readings in self.readings.items())
        return [cell for cell, readings in found if readings[cell].code in INVALID]

    def _is_plainly_data(self, row: int) -> bool:
        has_text = any(self._text(column, row) for column in self.layout.prose_columns or self.texts)
        return has_text and self._rated(row) >= 2 and not self._invalid(row)

    def _follows_gap(self, row: int) -> bool:
        is_after_blank = self.kinds.skipped.get(row - 1) == "blank"
        return row > 0 and (is_after_blank or self.numbers[row] > self.numbers[row - 1] + 1)

    def _opens_legend(self, row: int) -> bool:
        cells = [cell_text(column.cells[row]) for column in self.layout.columns if column.cells[row] != ""]
        if row < _EDGE_ROWS - 1 or not cells or self._rated(row):
            return False
        senses = [meaning(cell) for cell in cells[:4]]
        names_a_factor = any(sense.has(*FACTORS) and len(sense.unknown_words) < 2 for sense in senses)
        is_titled = fold(cells[0]).partition(":")[0] in word_set("legends")
        return is_titled or (self._follows_gap(row) and names_a_factor and senses[0].is_pure)

    def _reason(self, row: int) -> str | None:
        texts = {column: text for column in self.texts if (text := self._text(column, row))}
        rated, invalid = self._rated(row), self._invalid(row)
        if not (texts or rated or invalid):
            is_attached = row > 0 and row - 1 not in self.kinds.skipped and not self._follows_gap(row)
            return None if row in self.merged and is_attached else "blank"
        if row < _EDGE_ROWS and (reason := self._guide(row, texts, invalid)):
            return reason
        first = next(iter(texts.values()), "")
        if len(texts) == 1 and (sense := meaning(first)).is_pure and sense.concepts[:1] == ("summary",):
            return "a total"
        if rated or (row in self.merged and texts):
            return None
        return self._unrated_reason(row, texts, invalid)

    def _guide(self, row: int, texts: dict[SourceColumn, str], invalid: list[Cell]) -> str | None:
        prose = [texts[column] for column in self.layout.prose_columns if column in texts]
        questions = sum("?" in text for text in prose)
        ratings = [readings[column.cells[row]].rating for column, readings in self.readings.items()]
        tops = [
            self.layout.columns[0].scale.of(factor).bounds.high for factor, _ in self.layout.rating_columns
        ]
        is_all_top = all(not rating or rating.expected.high in tops for rating in ratings)
        if questions and 2 * questions > len(prose) and is_all_top and (questions > 1 or all(ratings)):
            return "a template's row of questions"
        cells = [cell_text(column.cells[row]).strip("()") for column in self.layout.columns]
        filled = [cell for cell in cells if cell]
        if prose and len(filled) > 3 and filled == [str(n) for n in range(1, len(filled) + 1)]:
            return "a row of column numbers"
        is_explained = len(invalid) == len(ratings) > 1 and not row
        if is_explained and all(
            isinstance(cell, str) and (len(cell.split()) > 3 or "(" in cell) for cell in invalid
        ):
            self.kinds.reported.append(row)
            return "a row of instructions"
        whole_scale = [bool(rating and not rating.imputed and not rating.is_known) for rating in ratings]
        is_unnamed = self.mode not in texts and self.id not in texts
        return "a row of units" if not row and is_unnamed and ratings and all(whole_scale) else None

    def _unrated_reason(self, row: int, texts: dict[SourceColumn, str], invalid: list[Cell]) -> str | None:
        words = [*texts.values(), *(fold(cell) for cell in invalid if isinstance(cell, str))]
        is_signature = any(_is_signature(text) for text in words)
        has_tree = any(column in texts for column in self.layout.prose_columns)
        if is_signature and (
            self.mode not in texts or _is_signature(texts[self.mode]) or _is_signature(words[0])
        ):
            return "a note or a signature" + (" in the mode column" if self.mode in texts else "")
        if has_tree or (self.mode is None and self.id in texts and len(texts[self.id].split()) < 3):
            return None
        if invalid:
            return (
                None
                if texts or not all(isinstance(cell, str) for cell in invalid) or not self._follows_gap(row)
                else "a note"
            )
        member = self.layout.single.get("member")
        if member in texts or any(column in texts for column in self.layout.shared["action"]):
            return None
        self.kinds.sections[row] = " ".join(texts.values())
        return "a section"


def _is_signature(text: str) -> bool:
    label, colon, _ = text.partition(":")
    return (
        text.startswith("```")
        or (bool(colon) and label.strip() in word_set("signatures"))
        or starts_with(text, "sign-offs")
    )
