"""Tables that stand side by side under one header row."""

from collections.abc import Sequence
from itertools import pairwise

from fmea_cli.model.text import fold
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.tables.header_rows import named_factors


def split_columns(columns: Sequence[SourceColumn]) -> list[Sequence[SourceColumn]]:
    """The columns of each table. A table starts where other modes are named, with ratings of their own."""
    heads = [at for at, column in enumerate(columns) if _heads_modes(column)]
    starts, first = [0], heads[0] if heads else 0
    for at, end in pairwise([*heads[1:], len(columns)]):
        start = _start(columns, starts[-1], first, at)
        factors = _factors(columns[starts[-1] : start])
        is_apart = fold(columns[at].heading.text) == fold(columns[first].heading.text) or _follows_gap(
            columns, start
        )
        has_own_ratings = bool(factors) and len(_factors(columns[start:end])) >= min(len(factors), 2)
        if is_apart and has_own_ratings and _name_other_modes(columns[first], columns[at]):
            starts.append(start)
            first = at
    return [columns[start:end] for start, end in pairwise([*starts, len(columns)])]


def _heads_modes(column: SourceColumn) -> bool:
    is_plain = set(column.sense.concepts) <= {"mode", "failure", "risk", "description"}
    return is_plain and column.sense.has("mode", "failure", "risk") and column.profile.holds_text


def _factors(columns: Sequence[SourceColumn]) -> set[str]:
    return named_factors([column.sense for column in columns if not column.sense.has("after")])


def _follows_gap(columns: Sequence[SourceColumn], at: int) -> bool:
    return at > 0 and columns[at].index > columns[at - 1].index + 1


def _start(columns: Sequence[SourceColumn], earlier_start: int, earlier_head: int, head: int) -> int:
    """After the last empty column, else as far left of its modes as the table before starts."""
    start = next((at for at in range(head, earlier_head, -1) if _follows_gap(columns, at)), None)
    # An empty column among the ratings of the table before does not end it.
    if start and _factors(columns[earlier_start:start]) == _factors(columns[earlier_start:head]):
        return start
    return max(head - (earlier_head - earlier_start), earlier_head + 1)


def _name_other_modes(first: SourceColumn, second: SourceColumn) -> bool:
    """Second ratings may list the same modes again. Another product may too, under its own title."""
    titles = [column.heading.lines[1:] for column in (first, second)]
    is_staged = any(sense.has("after", "before", "action") for sense in (*first.readings, *second.readings))
    is_copy = all(again in ("", mode) for mode, again in zip(first.cells, second.cells, strict=True))
    return not is_copy or (all(titles) and titles[0] != titles[1] and not is_staged)
