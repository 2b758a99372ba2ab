"""Telling the rows of data from titles, sections, signatures, legends and filler."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import compress, count, takewhile
from operator import not_
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.text import fold
from fmea_cli.reading.cells.rating import INVALID, is_error_value
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.modes.asides import is_signature, is_total, labels_a_result, opens_footer, opens_legend
from fmea_cli.reading.modes.guides import Readings, guide_kind

# Guide rows stand right under the header, and totals at the foot.
_EDGE_ROWS = 3
_TOTALS = ("Total", "TOTAL", "Totals", "Total:", "Subtotal", "Sum", "Average", "Mean", "Max", "Maximum")


@dataclass
class RowKinds:
    """Rows that are not data, by their index. All others are."""

    skipped: dict[int, str] = field(default_factory=dict)
    # Those of them that name the rows below.
    sections: dict[int, str] = field(default_factory=dict)
    # Those of them that the user should hear about.
    reported: list[int] = field(default_factory=list)


class MergedRows(NamedTuple):
    # Rows that a mode's or a rating's merged cell reaches down into.
    continued: set[int]
    # Rows in which one cell is merged across all the ratings, each with that cell's column.
    banners: dict[int, int]


def classify_rows(layout: Layout, readings: Readings, numbers: Sequence[int], merged: MergedRows) -> RowKinds:
    return _Classifier(layout, readings, numbers, merged).run()


class _Classifier:
    def __init__(
        self, layout: Layout, readings: Readings, numbers: Sequence[int], merged: MergedRows
    ) -> None:
        self.layout, self.readings, self.numbers = layout, readings, numbers
        self.merged, self.banners = merged
        self.mode, self.id = layout.single.get("mode"), layout.single.get("id")
        shared = [column for columns in layout.shared.values() for column in columns]
        named = {self.mode, self.id, layout.single.get("member"), layout.columns[0], *shared}
        self.texts = [column for column in layout.columns if column in named and column not in readings]
        self.kinds = RowKinds()

    def run(self) -> RowKinds:
        size = len(self.numbers)
        last = next((row for row in reversed(range(size)) if self._is_plainly_data(row)), size)
        for row in takewhile(self._is_leftover, reversed(range(1, size))):
            self._skip(row, "a total or a template's unused row" if self._rated(row) else "blank")
        for row in sorted(set(self._doubtful_rows())):
            if row in self.kinds.skipped:
                continue
            if self._opens_aside(row, is_at_foot=row > last):
                self._skip_aside(row)
            elif reason := self._reason(row):
                self._skip(row, reason)
        return self.kinds

    def _skip_aside(self, start: int) -> None:
        for row in range(start, len(self.numbers)):
            if self._is_plainly_data(row):
                break
            if row not in self.kinds.skipped:
                is_named = bool(self.mode and self._text(self.mode, row))
                self._skip(row, "part of a legend or of notes", report=is_named)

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
        if not row or self.numbers[row] > self.numbers[row - 1] + 1:
            return row > 0
        is_empty = row - 1 not in self.merged and all(c.cells[row - 1] == "" for c in self.layout.columns)
        return is_empty or self.kinds.skipped.get(row - 1) == "blank"

    def _is_leftover(self, row: int) -> bool:
        """For a row at the foot. Ratings with no text are totals if set apart, and presets if all extreme."""
        has_text = any(self._text(column, row) for column in self.texts)
        if has_text or len(self.layout.prose_columns) < 2 or row in self.merged:
            return False
        if not self._rated(row) or self._follows_gap(row):
            return not self._invalid(row)
        cells = [
            (self.readings[column][column.cells[row]].rating, column.scale.of(factor).bounds)
            for factor, column in self.layout.rating_columns
        ]
        return any(all(own and own.expected == (bounds[end],) * 2 for own, bounds in cells) for end in (0, 1))

    def _heads_next_row(self, row: int) -> bool:
        """True for row 2 above row 2.1, where each has a text in the mode column."""
        if not (self.id and self.mode and row + 1 < len(self.numbers) and self._text(self.mode, row + 1)):
            return False
        number = self._text(self.id, row).removesuffix(".0").rstrip(".")
        return bool(number) and self._text(self.id, row + 1).startswith(f"{number}.")

    def _opens_aside(self, row: int, is_at_foot: bool) -> bool:
        cells = [cell_text(column.cells[row]) for column in self.layout.columns if column.cells[row] != ""]
        if not cells or self._rated(row):
            return False
        follows_gap = self._follows_gap(row)
        is_legend = row >= _EDGE_ROWS - 1 and opens_legend(cells, follows_gap)
        has_title = row - 1 in self.kinds.sections and self._follows_gap(row - 1)
        return is_legend or (is_at_foot and opens_footer(cells, follows_gap or has_title))

    def _reason(self, row: int) -> str | None:
        texts = {column: text for column in self.texts if (text := self._text(column, row))}
        rated, invalid = self._rated(row), self._invalid(row)
        if not (texts or rated or invalid):
            is_attached = row > 0 and row - 1 not in self.kinds.skipped and not self._follows_gap(row)
            return None if row in self.merged and is_attached else "blank"
        if row < _EDGE_ROWS and (reason := guide_kind(self.layout, self.readings, row, texts)):
            self.kinds.reported += [row] if invalid else []
            return reason
        if len(texts) == 1 and is_total(*texts.values()):
            return "a total"
        if not texts and len(invalid) == 1 and labels_a_result(cell_text(invalid[0])):
            return "a total"
        if rated or (row in self.merged and texts):
            return None
        return self._unrated_reason(row, texts, invalid)

    def _unrated_reason(self, row: int, texts: dict[SourceColumn, str], invalid: list[Cell]) -> str | None:
        words = [*texts.values(), *(fold(cell) for cell in invalid if isinstance(cell, str))]
        is_signed = any(map(is_signature, words))
        has_tree = any(column in texts for column in self.layout.prose_columns)
        if is_signed and (self.mode not in texts or is_signature(texts[self.mode]) or is_signature(words[0])):
            return "a note or a signature" + (" in the mode column" if self.mode in texts else "")
        is_banner = self.mode and self.banners.get(row) == self.mode.index
        if (
            texts.keys() - {self.id} == {self.mode}
            and not invalid
            and (is_banner or self._heads_next_row(row))
        ):
            # A banner across the whole table is plainly a section. Any other might be a mode.
            self.kinds.reported += [row] if self.mode is not self.layout.columns[0] else []
        elif has_tree or (self.mode is None and self.id in texts and len(texts[self.id].split()) < 3):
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
