"""Grouping the rows of a table into failure modes."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import compress, count, repeat
from operator import ne
from typing import NamedTuple

from fmea_cli.model.cells import Cell
from fmea_cli.model.table import Column
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.modes.body import Body, text_of, texts_of

_SAMPLE = 1000
# What makes a mode: its ID, its section, its item, its text and, with no ID, its context.
Key = tuple[str, str, Hashable, str, str]


class Group(NamedTuple):
    id: str
    item: str
    mode: str
    # A range, unless the mode's rows lie apart.
    rows: Sequence[int]


class Grouping(NamedTuple):
    """The groups by column, which a long sheet is quicker to build and to read."""

    ids: Sequence[str]
    items: Sequence[str]
    modes: Sequence[str]
    rows: Sequence[Sequence[int]]

    def groups(self) -> Iterator[Group]:
        return map(Group, *self)


def group_rows(layout: Layout, body: Body, sections: Mapping[int, str]) -> Grouping:
    """`sections` gives, for the first row under each section row, what that row said."""
    size = len(body.kept)
    blank = Column("", "", [""] * size, {})
    mode_source, id_source = layout.single.get("mode"), layout.single.get("id")
    if not size or not (mode_source or id_source):
        return Grouping([""] * size, [""] * size, [""] * size, [[row] for row in range(size)])
    mode_column = body.column(mode_source) if mode_source else blank
    modes, ids = mode_column.cells, (body.column(id_source) if id_source else blank).cells

    def item_columns(role: str) -> list[Sequence[Cell]]:
        columns = [_filled_from_sections(body, source, sections) for source in layout.shared[role]]
        return [
            cells
            for cells in columns
            if not (mode_source and _varies_within_modes(_first(cells), _first(modes)))
        ]

    shown, hidden = item_columns("item"), item_columns("item-number")
    if id_source and mode_source:
        is_counter = not id_source.own.has("id", "mode", "failure", "risk")
        if _numbers_items(_first(ids), _first(modes), list(map(_first, shown[:1])), is_counter):
            hidden, ids = [*hidden, ids], blank.cells
        elif is_counter:
            # A count of rows goes on through a mode's further causes.
            ids = [
                name if text_of(modes[row]) and row not in mode_column.origins else ""
                for row, name in enumerate(ids)
            ]
    if not shown and layout.shared["item-number"]:
        shown = hidden[:1]

    # A row that names nothing continues the mode above, so only the others need a look.
    nothing = ("",) * (2 + len(shown) + len(hidden))
    is_named = list(map(ne, zip(ids, modes, *shown, *hidden, strict=True), repeat(nothing)))
    for row in (0, *sections):
        is_named[row] = True

    starts = list(compress(count(), is_named))

    def named(cells: Sequence[Cell]) -> list[str]:
        return texts_of(list(compress(cells, is_named)))

    runs = map(range, starts, [*starts[1:], size])
    names, texts = named(ids), named(modes)
    items, places = _items(list(map(named, shown)), list(map(named, hidden)), len(starts))
    if all(names) and all(texts) and len(set(names)) == len(names):
        # With an ID of its own, each run is a mode. That is the usual long sheet.
        return Grouping(names, items, texts, list(runs))
    contexts = _contexts(item_columns("context"), is_named, mode_column)
    groups = _group(zip(runs, names, texts, items, places, contexts, strict=False), sections)
    return Grouping(*zip(*groups, strict=True))


def _first(cells: Sequence[Cell]) -> list[str]:
    return texts_of(cells[:_SAMPLE])


def _filled_from_sections(body: Body, source: SourceColumn, sections: Mapping[int, str]) -> Sequence[Cell]:
    """An item may be named on a row of its own, above its modes."""
    cells = list(body.column(source).cells)
    for row in sections:
        if cells[row] == "" and (above := body.kept[row] - 1) >= 0:
            cells[row] = source.cells[above]
    return cells


def _varies_within_modes(cells: Sequence[str], modes: Sequence[str]) -> bool:
    """True for a column such as the part at fault, which belongs to each cause and not to the mode."""
    continuing = changes = 0
    last = ""
    for cell, mode in zip(cells, modes, strict=False):
        if not mode:
            continuing += 1
            changes += bool(cell) and cell != last
        last = cell or last
    return changes >= 3 and changes > 0.3 * continuing


def _numbers_items(
    ids: Sequence[str], modes: Sequence[str], items: Sequence[Sequence[str]], is_counter: bool
) -> bool:
    """True when one number covers several modes, as the number of a process step does."""
    new_modes = shared = with_item = 0
    last_id = last_mode = last_item = ""
    for name, mode, item in zip(ids, modes, items[0] if items else repeat(""), strict=False):
        if last_mode and mode and mode != last_mode:
            new_modes += 1
            is_shared = name in ("", last_id)
            shared += is_shared
            with_item += is_shared == (item in ("", last_item))
        last_id, last_mode, last_item = name or last_id, mode or last_mode, item or last_item
    if items and shared > 1 and with_item == new_modes and shared < new_modes:
        return True
    return shared > 0.3 * new_modes if is_counter else shared >= max(3, new_modes / 2)


class _Items:
    """The item in force as the rows go by. It is written once, and holds until another is."""

    def __init__(self, levels: int, shown: int) -> None:
        self.cells, self.keys, self.shown = [""] * levels, [""] * levels, shown

    def advance(self, cells: Sequence[str]) -> None:
        has_changed = False
        for level, cell in enumerate(cells):
            if cell:
                key = fold(cell)
                has_changed = has_changed or key != self.keys[level]
                self.cells[level], self.keys[level] = cell, key
            elif has_changed and level < self.shown:
                # A new subsystem does not inherit the last one's component.
                self.cells[level] = self.keys[level] = ""


def _filled_down(cells: Sequence[str]) -> list[str]:
    above = ""
    return list(cells) if all(cells) else [above := cell or above for cell in cells]


def _contexts(
    columns: Sequence[Sequence[Cell]], is_named: Sequence[bool], modes: Column
) -> Iterable[str | None]:
    """For each named row its context, or None where the row does not write its own mode."""
    if not columns:
        return repeat("")
    rows = compress(
        enumerate(zip(*(_filled_down(texts_of(cells)) for cells in columns), strict=True)), is_named
    )
    return (None if row in modes.origins else " / ".join(filter(None, texts)) for row, texts in rows)


def _items(
    shown: Sequence[Sequence[str]], hidden: Sequence[Sequence[str]], size: int
) -> tuple[list[str], Iterable[Hashable]]:
    """For each row its item as shown, and a key that differs wherever the item does."""
    if not hidden and len(shown) < 2:
        names = _filled_down(shown[0]) if shown else [""] * size
        return names, map(cache(fold), names)
    items, names, keys = _Items(len(shown) + len(hidden), len(shown)), [], []
    for cells in zip(*shown, *hidden, strict=True):
        items.advance(cells)
        names.append(" / ".join(filter(None, items.cells[: len(shown)])))
        keys.append(tuple(items.keys))
    return names, keys


def _group(
    runs: Iterable[tuple[range, str, str, str, Hashable, str | None]], sections: Mapping[int, str]
) -> list[Group]:
    """Each run is a row that names something and the rows that continue it, with what that row says."""
    groups: dict[Key, Group] = {}
    by_id: dict[str, Key] = {}
    contexts: dict[Key, str] = {}
    key: Key = ("", "", None, "", "")
    section, above, folded = "", Group("", "", "", ()), cache(fold)
    for rows, name, mode, item, place, context in runs:
        section = sections.get(rows.start, section)
        setting = folded(context) if mode and context is not None else key[4]
        found = (name, section, place, folded(mode) if mode else key[3], "" if name else setting)
        if not name and found[1:4] == key[1:4] and (key[0] or setting == key[4]):
            found = key
        elif name and not mode and name in by_id and by_id[name][1:3] == found[1:3]:
            found = by_id[name]
        key = by_id[name] = found
        above = groups.setdefault(key, new := Group(name, item, mode or above.mode, rows))
        if above is not new:
            above = groups[key] = above._replace(rows=_extended(above.rows, rows))
        elif context and not name:
            contexts[key] = context
    return _told_apart(groups, contexts)


def _told_apart(groups: dict[Key, Group], contexts: Mapping[Key, str]) -> list[Group]:
    """Where only their context separates two modes, it is shown with their item."""
    alike = Counter(key[:4] for key in contexts)
    for key, context in contexts.items():
        if alike[key[:4]] > 1:
            groups[key] = groups[key]._replace(item=" / ".join(filter(None, (groups[key].item, context))))
    return list(groups.values())


def _extended(rows: Sequence[int], more: range) -> Sequence[int]:
    if isinstance(rows, range) and rows.stop == more.start:
        return range(rows.start, more.stop)
    rows = rows if isinstance(rows, list) else list(rows)
    rows.extend(more)
    return rows
