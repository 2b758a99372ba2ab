"""A ranking's columns for scripts, as in a CSV, and the same made to read like a worksheet."""

from collections.abc import Collection, Sequence
from functools import cache
from operator import itemgetter

from fmea_cli.analysis.explain.across_rows import across_rows
from fmea_cli.methods.scorer import Score
from fmea_cli.model.rating import Rating
from fmea_cli.model.table import Subject
from fmea_cli.model.text import row_ranges
from fmea_cli.output.view import DataColumn, DataTable, Value
from fmea_cli.output.views import common
from fmea_cli.output.views.carried import carried_columns
from fmea_cli.ranking.result import Entry, Ranking

ACROSS_ROWS = "Above each row's RPN: its maxima are in different rows. See --by action."
_FOLDED = ("Class", "Best place", "Worst place", "Missing")


def data_columns(ranking: Ranking, entries: Sequence[Entry]) -> list[DataColumn]:
    subjects, vectors, scores, standings = (list(map(itemgetter(at), entries)) for at in range(4))
    columns = [DataColumn("Rank", _field(standings, 0)), *common.data_names(subjects)]
    if ranking.by == "action":
        columns.append(DataColumn("Branch", [subject.action for subject in subjects]))
    missing: dict[int, str] = {}
    for at, symbol in enumerate(ranking.scorer.symbols):
        ratings = list(map(itemgetter(at), vectors))
        imputed = {row for row, rating in enumerate(ratings) if rating.imputed}
        columns += _bounds(symbol, [rating.expected for rating in ratings], imputed)
        for row in imputed:
            missing[row] = f"{missing[row]}, {symbol}" if row in missing else symbol
    columns += _bounds("Score", scores, missing)
    if ranking.scorer.has_terms or scores[0].high_tier:
        columns.append(DataColumn("Class", list(map(cache(ranking.scorer.label), scores)), missing))
    columns += [
        DataColumn("Best place", _field(standings, 2)),
        DataColumn("Worst place", _field(standings, 3)),
        DataColumn("Missing", [missing.get(row, "") for row in range(len(subjects))]),
    ]
    if common.has_many_sheets(ranking):
        columns.append(DataColumn("Sheet", [subject.table.sheet for subject in subjects]))
    return [*columns, DataColumn("Rows", list(map(_rows, subjects)))]


def note_column(ranking: Ranking, entries: Sequence[Entry]) -> list[DataColumn]:
    marked = across_rows(ranking, entries)
    notes = [ACROSS_ROWS if row in marked else "" for row in range(len(entries))]
    return [DataColumn("Note on the score", notes)] if marked else []


def worksheet_table(ranking: Ranking, entries: Sequence[Entry]) -> DataTable:
    """Each pair of bounds is folded away behind one column to read."""
    data, subjects = data_columns(ranking, entries), [entry.subject for entry in entries]
    tables = list(dict.fromkeys(part.table for one in ranking.subjects for part in one.parts))
    symbols = dict(zip(ranking.factors, ranking.scorer.symbols, strict=True))
    carried = carried_columns(subjects, tables, [column.header for column in data], symbols)
    taken = {column.header for column in carried}
    label = cache(ranking.scorer.label)

    def score(own: Score) -> Value:
        is_plain = own.low == own.high and not (ranking.scorer.has_terms or own.high_tier)
        return own.low if is_plain else label(own)

    places = [best if best == worst else f"{best}–{worst}" for _, _, _, (_, _, best, worst), _ in entries]
    shown: dict[str, tuple[str, Sequence[Value]]] = {
        **{f"{name} low": (name, _ratings(ranking, entries, at)) for at, name in enumerate(symbols.values())},
        "Score low": ("Score", [score(entry.score) for entry in entries]),
        "Best place": ("Place range", places),
    }
    columns = []
    for column in data:
        if column.header in shown:
            header, values = shown[column.header]
            # A carried column keeps its header, by which scripts know it.
            columns.append(
                DataColumn(f"{header} (ranked)" if header in taken else header, values, column.imputed)
            )
        is_folded = column.header.endswith((" low", " high")) or column.header in _FOLDED
        columns.append(
            column._replace(is_folded=is_folded or (column.header == "Item" and not any(column.values)))
        )
    return DataTable("Ranking", [*columns, *carried, *note_column(ranking, entries)], naming=4)


def _ratings(ranking: Ranking, entries: Sequence[Entry], at: int) -> Sequence[Value]:
    if ranking.settings.scale.of(ranking.factors[at]).is_inverted:
        return common.rating_texts(ranking, entries, at)

    @cache
    def value(rating: Rating) -> Value:
        low, high = rating.expected
        return low if low == high else common.rating_text(rating)

    return [value(entry.vector[at]) for entry in entries]


def _field(records: Sequence[Sequence[float]], at: int) -> list[float]:
    return list(map(itemgetter(at), records))


def _bounds(name: str, intervals: Sequence[Sequence[float]], imputed: Collection[int]) -> list[DataColumn]:
    return [
        DataColumn(f"{name} {end}", _field(intervals, at), imputed) for at, end in enumerate(("low", "high"))
    ]


def _rows(subject: Subject) -> str:
    """Never `5-7`, which a spreadsheet would turn into a date."""
    table, rows, _ = subject.parts[0]
    first, last = table.row_numbers[rows[0]], table.row_numbers[rows[-1]]
    if len(subject.parts) > 1 or last - first >= len(rows):
        return "; ".join(row_ranges(subject.row_numbers))
    return str(first) if first == last else f"{first} to {last}"
