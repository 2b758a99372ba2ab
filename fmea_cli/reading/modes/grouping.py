"""Grouping the rows of a table into failure modes."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import compress, count, repeat, zip_longest
from operator import ne
from typing import NamedTuple

from fmea_cli.model.cells import Cell
from fmea_cli.model.table import Column
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.modes.body import Body, text_of, texts_of

_SAMPLE = 1000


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


class _Key(NamedTuple):
    """What makes a mode. The context counts only where there is no ID."""

    id: str
    # Its section and its item.
    scope: Hashable
    wording: str
    context: str


def group_rows(layout: Layout, body: Body, sections: Mapping[int, str]) -> Grouping:
    """`sections` gives, for the first row under each section row, what that row said."""
    size = len(body.kept)
    blank = Column("", "", [""] * size, {})
    mode_source, id_source = layout.single.get("mode"), layout.single.get("id")
    if not size or not (mode_source or id_source):
        return Grouping([""] * size, [""] * size, [""] * size, [[row] for row in range(size)])
    modes = body.column(mode_source) if mode_source else blank
    ids = (body.column(id_source) if id_source else blank).cells

    def item_columns(role: str) -> list[Sequence[Cell]]:
        columns = [_filled_from_sections(body, source, sections) for source in layout.shared[role]]
        return [cells for cells in columns if not (mode_source and _varies_within_modes(cells, modes.cells))]

    items, numbers = item_columns("item"), item_columns("item-number")
    if id_source and mode_source:
        is_counter = not id_source.sense.has("id", "mode", "failure", "risk")
        if _numbers_items(ids, modes.cells, items[0] if items else (), is_counter):
            numbers, ids = [*numbers, ids], blank.cells
        elif is_counter:
            # A count of rows goes on through a mode's further causes.
            written = (text_of(mode) and row not in modes.origins for row, mode in enumerate(modes.cells))
            ids = [name if is_written else "" for name, is_written in zip(ids, written, strict=True)]
    if not items and layout.shared["item-number"]:
        items = numbers[:1]

    # A row that names nothing continues the mode above, so only the others need a look.
    nothing = ("",) * (2 + len(items) + len(numbers))
    is_named = list(map(ne, zip(ids, modes.cells, *items, *numbers, strict=True), repeat(nothing)))
    for row in (0, *sections):
        is_named[row] = True

    def named(cells: Sequence[Cell]) -> list[str]:
        return texts_of(list(compress(cells, is_named)))

    starts = list(compress(count(), is_named))
    runs = list(map(range, starts, [*starts[1:], size]))
    names, texts = named(ids), named(modes.cells)
    shown, places = _items(list(map(named, items)), list(map(named, numbers)), len(starts))
    if all(names) and all(texts) and len(set(names)) == len(names):
        # With an ID of its own, each run is a mode. That is the usual long sheet.
        return Grouping(names, shown, texts, runs)
    contexts = _contexts(item_columns("context"), is_named, modes)
    groups = _joined(zip(map(Group, names, shown, texts, runs), places, contexts, strict=False), sections)
    return Grouping(*zip(*groups, strict=True))


def _sample(*columns: Sequence[Cell]) -> Iterator[tuple[str, ...]]:
    """The first rows of these columns, as text."""
    return zip_longest(*(texts_of(cells[:_SAMPLE]) for cells in columns), fillvalue="")


def _filled_from_sections(body: Body, source: SourceColumn, sections: Mapping[int, str]) -> Sequence[Cell]:
    """An item may be named on a row of its own, above its modes."""
    cells = list(body.column(source).cells)
    for row in sections:
        if cells[row] == "" and (above := body.kept[row] - 1) >= 0:
            cells[row] = source.cells[above]
    return cells


def _varies_within_modes(cells: Sequence[Cell], modes: Sequence[Cell]) -> bool:
    """True for a column such as the part at fault, which belongs to each cause and not to the mode."""
    continuing = changes = 0
    last = ""
    for cell, mode in _sample(cells, modes):
        if not mode:
            continuing += 1
            changes += bool(cell) and cell != last
        last = cell or last
    return changes >= 3 and changes > 0.3 * continuing


def _numbers_items(
    ids: Sequence[Cell], modes: Sequence[Cell], items: Sequence[Cell], is_counter: bool
) -> bool:
    """True when one number covers several modes, as the number of a process step does."""
    new_modes = shared = with_item = 0
    last_id = last_mode = last_item = ""
    for name, mode, item in _sample(ids, modes, items):
        if last_mode and mode and mode != last_mode:
            new_modes += 1
            is_shared = name in ("", last_id)
            shared += is_shared
            with_item += is_shared == (item in ("", last_item))
        last_id, last_mode, last_item = name or last_id, mode or last_mode, item or last_item
    if items and 1 < shared < new_modes == with_item:
        return True
    return shared > 0.3 * new_modes if is_counter else shared >= max(3, new_modes / 2)


def _filled_down(cells: Sequence[str]) -> list[str]:
    above = ""
    return list(cells) if all(cells) else [above := cell or above for cell in cells]


def _contexts(
    columns: Sequence[Sequence[Cell]], is_named: Sequence[bool], modes: Column
) -> Iterable[str | None]:
    """For each named row its context, or None where the row does not write its own mode."""
    if not columns:
        return repeat("")
    rows = enumerate(zip(*(_filled_down(texts_of(cells)) for cells in columns), strict=True))
    return (None if row in modes.origins else _path(texts) for row, texts in compress(rows, is_named))


def _path(texts: Iterable[str]) -> str:
    return " / ".join(filter(None, texts))


def _items(
    items: Sequence[Sequence[str]], numbers: Sequence[Sequence[str]], size: int
) -> tuple[list[str], Iterable[Hashable]]:
    """For each row its item as shown, and a key that differs wherever the item or its number does."""
    folded = cache(fold)
    if not numbers and len(items) < 2:
        names = _filled_down(items[0]) if items else [""] * size
        return names, map(folded, names)
    current, names, keys = [""] * (len(items) + len(numbers)), [], []
    for cells in zip(*items, *numbers, strict=True):
        has_changed = False
        for level, cell in enumerate(cells):
            # A blank keeps what is above it, but a new subsystem does not inherit the last one's component.
            if cell or (has_changed and level < len(items)):
                has_changed = has_changed or folded(cell) != folded(current[level])
                current[level] = cell
        names.append(_path(current[: len(items)]))
        keys.append(tuple(map(folded, current)))
    return names, keys


def _joined(runs: Iterable[tuple[Group, Hashable, str | None]], sections: Mapping[int, str]) -> list[Group]:
    """A run is a row that names something and the rows that continue it, with its item's key and context."""
    groups: dict[_Key, Group] = {}
    by_id: dict[str, _Key] = {}
    contexts: dict[_Key, str] = {}
    section, mode, last, folded = "", "", _Key("", None, "", ""), cache(fold)
    for run, place, context in runs:
        section = sections.get(run.rows[0], section)
        setting = folded(context) if run.mode and context is not None else last.context
        key = _Key(run.id, (section, place), folded(run.mode) or last.wording, "" if run.id else setting)
        if not run.id and last.id and (key.scope, key.wording) == (last.scope, last.wording):
            key = last
        elif run.id in by_id and run.id and not run.mode and by_id[run.id].scope == key.scope:
            key = by_id[run.id]
        if key in groups:
            groups[key] = groups[key]._replace(rows=_extended(groups[key].rows, run.rows))
        else:
            groups[key] = run if run.mode else run._replace(mode=mode)
            if context and not run.id:
                contexts[key] = context
        last = by_id[run.id] = key
        mode = groups[key].mode
    # Where only their context separates two modes, it is shown with their item.
    alike = Counter((key.scope, key.wording) for key in contexts)
    for key, context in contexts.items():
        if alike[key.scope, key.wording] > 1:
            groups[key] = groups[key]._replace(item=_path((groups[key].item, context)))
    return list(groups.values())


def _extended(rows: Sequence[int], more: Sequence[int]) -> Sequence[int]:
    if isinstance(rows, range) and rows.stop == more[0]:
        return range(rows.start, more[-1] + 1)
    rows = rows if isinstance(rows, list) else list(rows)
    rows.extend(more)
    return rows
