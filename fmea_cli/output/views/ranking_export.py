"""A ranking's columns for scripts, as in a CSV, and the same made to read like a worksheet."""

from collections.abc import Collection, Iterable, Sequence
from functools import cache
from itertools import count
from operator import itemgetter

from fmea_cli.analysis.explain.across_rows import ACROSS_ROWS, across_rows
from fmea_cli.methods.scorer import Score
from fmea_cli.model.rating import Rating
from fmea_cli.model.table import Subject
from fmea_cli.model.text import row_ranges
from fmea_cli.output.view import Coded, DataColumn, DataTable, Value
from fmea_cli.output.views import common
from fmea_cli.output.views.carried import carried_columns
from fmea_cli.ranking.result import Entry, Ranking

_FOLDED = ("Class", "Best place", "Worst place", "Missing", "Rows")


def data_columns(ranking: Ranking, entries: Sequence[Entry]) -> list[DataColumn]:
    """Many entries are rated alike, so what follows from their ratings is worked out once."""
    subjects = list(map(itemgetter(0), entries))
    # Entries with one standing have one score, and the standing's identity is quicker to look up than either.
    keys = list(zip(map(itemgetter(1), entries), map(id, map(itemgetter(3), entries)), strict=True))
    kinds = dict(zip(keys, entries, strict=True))
    places = dict(zip(kinds, count()))
    codes = list(map(places.__getitem__, keys))
    _, vectors, scores, standings, _ = zip(*kinds.values(), strict=True)

    def column(header: str, values: Iterable[Value], imputed: Collection[int] = ()) -> DataColumn:
        flags = Coded(codes, [code in imputed for code in range(len(kinds))]) if imputed else ()
        return DataColumn(header, Coded(codes, list(values)), flags)

    def bounds(name: str, intervals: Sequence[Sequence[float]], imputed: Collection[int]) -> list[DataColumn]:
        return [
            column(f"{name} {end}", map(itemgetter(at), intervals), imputed)
            for at, end in enumerate(("low", "high"))
        ]

    columns = [column("Rank", map(itemgetter(0), standings)), *common.data_names(subjects)]
    if ranking.by == "action":
        columns.append(DataColumn("Branch", [subject.action for subject in subjects]))
    missing: dict[int, str] = {}
    for symbol, ratings in zip(ranking.scorer.symbols, zip(*vectors, strict=True), strict=True):
        imputed = {code for code, rating in enumerate(ratings) if rating.imputed}
        columns += bounds(symbol, [rating.expected for rating in ratings], imputed)
        for code in imputed:
            missing[code] = f"{missing[code]}, {symbol}" if code in missing else symbol
    columns += bounds("Score", scores, missing)
    if ranking.scorer.has_class(scores[0]):
        columns.append(column("Class", map(cache(ranking.scorer.label), scores), missing))
    columns += [
        column("Best place", map(itemgetter(2), standings)),
        column("Worst place", map(itemgetter(3), standings)),
        column("Missing", (missing.get(code, "") for code in range(len(kinds)))),
    ]
    if common.has_many_sheets(ranking):
        columns.append(DataColumn("Sheet", [subject.table.sheet for subject in subjects]))
    return [*columns, DataColumn("Rows", _rows(subjects))]


def note_columns(ranking: Ranking, entries: Sequence[Entry]) -> list[DataColumn]:
    marks = across_rows(ranking, entries)
    is_needed = any(marks) or (len(entries) < len(ranking) and any(across_rows(ranking, ranking.entries)))
    columns = [DataColumn("Note on the score", Coded(marks, ("", ACROSS_ROWS)))] if is_needed else []
    if ranking.settings.after_actions:
        columns.append(DataColumn("Forecast", Coded(common.forecasts(ranking, entries), ("no", "yes"))))
    return columns


def worksheet_table(ranking: Ranking, entries: Sequence[Entry]) -> DataTable:
    """The bounds are folded away, and followed by one column to read for each pair."""
    data, subjects = data_columns(ranking, entries), [entry.subject for entry in entries]
    tables = list(dict.fromkeys(part.table for subject in ranking.subjects for part in subject.parts))
    symbols = dict(zip(ranking.factors, ranking.scorer.symbols, strict=True))
    carried = carried_columns(subjects, tables, [column.header for column in data], symbols)
    taken = {column.header for column in carried}
    label = cache(ranking.scorer.label)

    def score_value(score: Score) -> Value:
        return score.low if score.low == score.high and not ranking.scorer.has_class(score) else label(score)

    imputed = {column.header: column.imputed for column in data}
    shown: dict[str, Sequence[Value]] = {
        **{name: _ratings(ranking, entries, at) for at, name in enumerate(symbols.values())},
        "Score": [score_value(entry.score) for entry in entries],
        "Place range": [common.place_range(entry) or entry.standing.best_place for entry in entries],
    }
    # Scripts know the other columns by their places, and the carried ones by their headers.
    columns = [column._replace(is_folded=_is_folded(column)) for column in data] + [
        DataColumn(f"{name} (ranked)" if name in taken else name, values, imputed.get(f"{name} low", ()))
        for name, values in shown.items()
    ]
    return DataTable("Ranking", [*columns, *carried, *note_columns(ranking, entries)], naming=4)


def _is_folded(column: DataColumn) -> bool:
    is_unused = column.header == "Item" and not any(column.values)
    return column.header.endswith((" low", " high")) or column.header in _FOLDED or is_unused


def _ratings(ranking: Ranking, entries: Sequence[Entry], at: int) -> Sequence[Value]:
    if ranking.settings.scale.of(ranking.factors[at]).is_inverted:
        return common.rating_texts(ranking, entries, at)

    @cache
    def value(rating: Rating) -> Value:
        low, high = rating.expected
        return low if low == high else common.rating_text(rating)

    return [value(entry.vector[at]) for entry in entries]


def _rows(subjects: Sequence[Subject]) -> list[str]:
    """Never `5-7`, which a spreadsheet would turn into a date."""
    texts = []
    for subject in subjects:
        table, rows, member = subject.parts[0]
        first, last = table.row_numbers[rows[0]], table.row_numbers[rows[-1]]
        # Most modes are a run of rows with no gap.
        if member is None and last - first < len(rows):
            texts.append(f"{first} to {last}" if first < last else str(first))
        else:
            texts.append("; ".join(row_ranges(subject.row_numbers)))
    return texts
