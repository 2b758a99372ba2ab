"""Transposed tables, and a table or a list for each mode, turned into one table with a row for each mode."""

from collections.abc import Sequence

from fmea_cli.model.cells import Cell, column_letter
from fmea_cli.model.scale import Scale
from fmea_cli.reading.formats.grid import Grid, RearrangedGrid
from fmea_cli.reading.tables.cards import Record, read_cards, topic
from fmea_cli.reading.tables.mode_cards import mode_cards
from fmea_cli.reading.words.headers import meaning

_MOST_CELLS = 200_000
_MOST_LABELS = 200


def rearranged(grids: Sequence[Grid], scale: Scale, needs_mode_label: bool) -> RearrangedGrid | None:
    """`grids` are one sheet, or a document's text and tables."""
    if sum(sum(map(len, grid.rows)) for grid in grids) > _MOST_CELLS:
        return None
    kept = mode_cards(read_cards(grids, scale, needs_mode_label), scale, needs_mode_label)
    sources = frozenset(one.grid for card, _ in kept for one in card if one.grid.syntax != "prose")
    return _grid(grids[0], [record for _, record in kept], sources) if kept else None


def _grid(first: Grid, records: Sequence[Record], sources: frozenset[Grid]) -> RearrangedGrid:
    labels = list({topic(label): label for record in records for label in record}.values())[:_MOST_LABELS]
    places = {topic(label): at for at, label in enumerate(labels)}
    rows: list[list[Cell]] = [list(labels)]
    numbers, moved = [0], dict[str, str]()
    starts = [min(value.row for values in record.values() for value in values) for record in records]
    is_transposed = len(set(starts)) < len(starts)
    for record, start in zip(records, starts, strict=True):
        own = {label: values for label, values in record.items() if topic(label) in places}
        column = max(value.column for values in record.values() for value in values)
        for line in range(
            max((len(values) for label, values in own.items() if meaning(label).is_pure), default=1)
        ):
            numbers.append(max(numbers[-1] + 1, column + 1 if is_transposed else start))
            rows.append([""] * len(labels))
            moved |= {
                f"{column_letter(at)}{numbers[-1]}": f"{column_letter(column)}{start}"
                for at in places.values()
            }
            for label, values in own.items():
                for cell, row, at in values[line : line + 1]:
                    rows[-1][places[topic(label)]] = cell
                    moved[f"{column_letter(places[topic(label)])}{numbers[-1]}"] = f"{column_letter(at)}{row}"
    return RearrangedGrid(first.sheet, rows, numbers, is_hidden=first.is_hidden, moved=moved, sources=sources)
