"""Grouping the rows of a table into failure modes."""

from collections.abc import Mapping, Sequence
from itertools import repeat
from typing import NamedTuple, cast

from fmea_cli.model.table import Column
from fmea_cli.model.text import fold
from fmea_cli.reading.body import Body, texts_of
from fmea_cli.reading.layout import Layout
from fmea_cli.reading.source_column import SourceColumn


class Group(NamedTuple):
    id: str
    item: str
    mode: str
    rows: list[int]


def _texts(column: Column) -> Sequence[str]:
    return cast(Sequence[str], column.cells)


def group_rows(layout: Layout, body: Body, sections: Mapping[int, str]) -> list[Group]:
    """`sections` gives, for the first row under each section row, what that row said."""
    blank = Column("", "", [""] * len(body.kept), {})
    mode_source, id_source = layout.single.get("mode"), layout.single.get("id")
    mode_column = body.text(mode_source) if mode_source else blank
    modes, ids = _texts(mode_column), _texts(body.text(id_source) if id_source else blank)
    if not mode_source and not id_source:
        return [Group("", "", "", [row]) for row in range(len(body.kept))]

    def item_columns(role: str) -> list[Sequence[str]]:
        columns = [_filled_from_sections(body, source, sections) for source in layout.shared[role]]
        return [cells for cells in columns if not (mode_source and _varies_within_modes(cells, modes))]

    shown, hidden = item_columns("item"), item_columns("item-number")
    if id_source and mode_source:
        is_counter = not id_source.own.has("id", "mode", "failure", "risk")
        if _numbers_items(ids, modes, shown, is_counter):
            hidden, ids = [*hidden, ids], _texts(blank)
        elif is_counter:
            # A count of rows goes on through a mode's further causes.
            ids = [
                name if modes[row] and row not in mode_column.origins else "" for row, name in enumerate(ids)
            ]
    if not shown:
        shown, hidden = hidden[:1] if layout.shared["item-number"] else [], hidden
    return _group(ids, modes, _contexts(shown, hidden, sections, len(ids)))


def _filled_from_sections(body: Body, source: SourceColumn, sections: Mapping[int, str]) -> Sequence[str]:
    """An item may be named on a row of its own, above its modes."""
    cells = list(_texts(body.text(source)))
    for row in sections:
        if not cells[row] and (above := body.kept[row] - 1) >= 0:
            cells[row] = texts_of([source.cells[above]])[0]
    return cells


def _varies_within_modes(cells: Sequence[str], modes: Sequence[str]) -> bool:
    """True for a column such as the part at fault, which belongs to each cause and not to the mode."""
    continuing = changes = 0
    last = ""
    for cell, mode in zip(cells[:2000], modes, strict=False):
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
    for name, mode, item in zip(ids[:2000], modes, items[0] if items else repeat(""), strict=False):
        if last_mode and mode and mode != last_mode:
            new_modes += 1
            is_shared = name in ("", last_id)
            shared += is_shared
            with_item += is_shared == (item in ("", last_item))
        last_id, last_mode, last_item = name or last_id, mode or last_mode, item or last_item
    if items and shared > 1 and with_item == new_modes and shared < new_modes:
        return True
    return shared > 0.3 * new_modes if is_counter else shared >= max(3, new_modes / 2)


def _contexts(
    shown: Sequence[Sequence[str]], hidden: Sequence[Sequence[str]], sections: Mapping[int, str], size: int
) -> list[tuple[str, str]]:
    """For each row its item as shown, and a key that differs wherever the item or the section does."""
    if not (shown or hidden or sections):
        return [("", "")] * size
    contexts = []
    columns = [*shown, *hidden]
    levels, section = [""] * len(columns), ""
    context = ("", "")
    known: dict[tuple[str, ...], tuple[str, str]] = {}
    last: tuple[str, ...] = ()
    for row, cells in enumerate(zip(*columns, strict=True) if columns else repeat((), size)):
        if (cells != last and any(cells)) or row in sections:
            last, section = cells, sections.get(row, section)
            has_changed = False
            for level, cell in enumerate(cells):
                if cell and cell != levels[level]:
                    has_changed = has_changed or fold(cell) != fold(levels[level])
                    levels[level] = cell
                elif not cell and has_changed and level < len(shown):
                    levels[level] = ""
            if (key := (section, *levels)) not in known:
                known[key] = (" / ".join(filter(None, levels[: len(shown)])), fold("\x00".join(key)))
            context = known[key]
        contexts.append(context)
    return contexts


def _group(ids: Sequence[str], modes: Sequence[str], contexts: Sequence[tuple[str, str]]) -> list[Group]:
    groups: dict[tuple[str, str, str], Group] = {}
    by_id: dict[str, tuple[str, str, str]] = {}
    key = ("", "\x00", "")
    group = Group("", "", "", [])
    for row, (name, mode, (item, context)) in enumerate(zip(ids, modes, contexts, strict=True)):
        if context != key[1] or (name and name != group.id) or (mode and mode != group.mode):
            text = fold(mode) if mode else key[2]
            if not name and context == key[1] and text == key[2]:
                name = group.id
            if name and not mode and name in by_id and by_id[name][1] == context:
                key = by_id[name]
            else:
                key = (name, context, text)
            if key not in groups:
                groups[key] = Group(name, item, mode or group.mode, [])
                by_id[name] = key
            group = groups[key]
        group.rows.append(row)
    return list(groups.values())
