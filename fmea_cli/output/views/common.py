"""What the views of rankings share."""

from collections.abc import Iterator, Sequence
from functools import cache
from math import inf
from pathlib import Path

from fmea_cli.analysis.explain.across_rows import across_rows
from fmea_cli.model.cells import cell_text
from fmea_cli.model.rating import Rating
from fmea_cli.model.residual import is_forecast
from fmea_cli.model.table import Subject
from fmea_cli.model.text import listed, number, row_ranges, shortened, span
from fmea_cli.model.tree import RevisedBranch
from fmea_cli.output.view import DataColumn, Payload, ShownColumn
from fmea_cli.ranking.items import item_key
from fmea_cli.ranking.result import Entry, Ranking

ACROSS_ROWS_NOTE = "† is on no row of the sheet: it combines ratings from different rows of the failure mode."
FORECAST_NOTE = "A forecast rests on second ratings whose action is not finished."
_IMPUTED_NOTE = "* rests on a missing rating, which may be anywhere on the scale."
# A `from_width` that no screen has.
ONLY_IN_MARKDOWN = 10_000
_METHOD_NAMES = {
    "rpn": "RPN",
    "ap": "action priority",
    "msr": "action priority for monitoring",
    "rpc": "risk priority code",
    "er": "evidential reasoning",
    "mixture": "the mixture function",
    "rules": "a rule table",
    "fuzzy": "fuzzy rules",
    "given": "the scores as typed",
}


def rating_text(rating: Rating) -> str:
    return span(*rating.expected, decimals=2) + "*" * rating.imputed


def rating_texts(ranking: Ranking, entries: Sequence[Entry], at: int) -> list[str]:
    """Of the factor at this place in the vectors."""
    if ranking.settings.scale.of(ranking.factors[at]).is_inverted:
        return [_with_what_was_typed(ranking, entry, at) for entry in entries]
    return list(map(cache(rating_text), [entry.vector[at] for entry in entries]))


def _with_what_was_typed(ranking: Ranking, entry: Entry, at: int) -> str:
    factor, rating, part = ranking.factors[at], entry.vector[at], entry.subject.parts[0]
    branch = part.table.branches.get(factor)
    rows = [row for row in part.rows if branch and branch.ratings[row] is rating and not part.member]
    if rating.imputed:
        return rating_text(rating)
    if branch and rows and not isinstance(branch, RevisedBranch):
        return f"{rating_text(rating)} ({shortened(cell_text(branch.column.cells[rows[0]]), 14)})"
    return f"{rating_text(rating)} ({span(*ranking.settings.scale.of(factor).mirrored(rating.expected), 2)})"


def score_texts(ranking: Ranking, entries: Sequence[Entry]) -> list[str]:
    label, marks = cache(ranking.scorer.label), across_rows(ranking, entries)
    return ["† " * is_marked + label(entry.score) for entry, is_marked in zip(entries, marks, strict=True)]


def score_notes(ranking: Ranking, entries: Sequence[Entry]) -> list[str]:
    """What the marks on these entries' ratings and scores mean."""
    is_imputed = any(rating.imputed for entry in entries for rating in entry.vector)
    return [_IMPUTED_NOTE] * is_imputed + [ACROSS_ROWS_NOTE] * any(across_rows(ranking, entries))


def forecasts(ranking: Ranking, entries: Sequence[Entry]) -> list[bool]:
    """For each entry, whether its score counts on an open action. An item's does if any mode's does."""
    if not ranking.settings.after_actions:
        return [False] * len(entries)
    today = ranking.settings.today
    if ranking.source is None:
        return [is_forecast(entry.subject, today) for entry in entries]
    modes = (mode for mode in ranking.source.subjects if is_forecast(mode, today))
    items = {item_key(mode, ranking.settings) for mode in modes}
    return [item_key(entry.subject, ranking.settings) in items for entry in entries]


def is_unrated(ranking: Ranking, entry: Entry) -> bool:
    """Nobody has given it any rating, so it may be anything."""
    if not ranking.scorer.follows_ratings(entry.subject):
        return False
    pairs = zip(entry.vector, map(ranking.settings.scale.of, ranking.factors), strict=True)
    return all(rating.imputed and rating.expected == scale.bounds for rating, scale in pairs)


def rated_entries(ranking: Ranking) -> list[Entry]:
    return [entry for entry in ranking.entries if not is_unrated(ranking, entry)]


def has_revised_rpn(ranking: Ranking, entry: Entry) -> bool:
    """Then the ratings shown are still those before the actions."""
    return ranking.method == "rpn" and not ranking.scorer.follows_ratings(entry.subject)


def longest_bar(entries: Sequence[Entry]) -> float:
    ends = (abs(end) for entry in entries for end in entry.score[:2])
    return max((end for end in ends if end < inf), default=0) or 1


def place_range(entry: Entry) -> str:
    """Empty where no missing or uncertain rating can move it."""
    _, _, best, worst = entry.standing
    return span(best, worst) if best < worst else ""


def noun(ranking: Ranking) -> str:
    """What is ranked."""
    return {"mode": "failure mode", "action": "row"}.get(ranking.by, ranking.by)


def method_name(ranking: Ranking) -> str:
    return _METHOD_NAMES.get(ranking.method, ranking.method)


def score_name(ranking: Ranking) -> str:
    return "RPN" if ranking.method == "rpn" else "score"


def heading(ranking: Ranking) -> str:
    settings, files = ranking.settings, dict.fromkeys(table.file for table in ranking.worksheet.tables)
    parts = [*(Path(file).name for file in files), f"ranked by {method_name(ranking)}"]
    parts += [f"ranges ordered by the rule '{ranking.order}'"] * bool(settings.order)
    parts += ["after the actions"] * settings.after_actions
    return ", ".join(parts + [f"ratings ±{number(settings.tolerance)}"] * bool(settings.tolerance))


def ranking_header(ranking: Ranking) -> Payload:
    return {
        "file": ranking.worksheet.file,
        "method": ranking.method,
        "order": ranking.order,
        "by": ranking.by,
        "scale": ranking.settings.scale.name,
        **({"after_actions": True} if ranking.settings.after_actions else {}),
        **({"tolerance": ranking.settings.tolerance} if ranking.settings.tolerance else {}),
    }


def ranking_facts(ranking: Ranking) -> dict[str, str]:
    settings, team = ranking.settings, ranking.scorer.setup.team
    facts = {
        "Worksheet": ranking.worksheet.file,
        "Method": ranking.method,
        "Order": ranking.order,
        "Ranked by": ranking.by,
        "Scale": settings.scale.description,
        "Ratings": "after the actions" * settings.after_actions,
        "Tolerance": f"±{number(settings.tolerance)}" * bool(settings.tolerance),
        **ranking.scorer.parameters,
        "Members": ", ".join(f"{name}={number(weight)}" for name, weight in team.items()),
    }
    return {name: value for name, value in facts.items() if value}


def ranking_files(ranking: Ranking) -> list[str]:
    files = (ranking.settings.config_file, ranking.settings.baseline)
    return [*(table.file for table in ranking.worksheet.tables), *filter(None, files)]


def subject_payload(subject: Subject) -> Payload:
    names: Payload = {"id": subject.id, "item": subject.item, "mode": subject.mode}
    return names | {"sheet": subject.table.sheet, "rows": subject.row_numbers}


def entry_payloads(ranking: Ranking, entries: Sequence[Entry]) -> Iterator[Payload]:
    marks = zip(entries, across_rows(ranking, entries), forecasts(ranking, entries), strict=True)
    for (subject, vector, score, standing, _), is_across_rows, is_a_forecast in marks:
        rated = list(zip(ranking.factors, vector, strict=True))
        yield {
            "rank": standing.rank,
            **subject_payload(subject),
            "ratings": {factor: rating.expected for factor, rating in rated},
            "imputed": [factor for factor, rating in rated if rating.imputed],
            "score": score[:2],
            "label": ranking.scorer.label(score),
            "place_range": (standing.best_place, standing.worst_place),
            "across_rows": is_across_rows,
            **({"forecast": is_a_forecast} if ranking.settings.after_actions else {}),
        }


def has_many_sheets(ranking: Ranking) -> bool:
    return not ranking.settings.team and len({table.sheet for table in ranking.worksheet.tables}) > 1


def mode_text(subject: Subject) -> str:
    """One row of a mode is told from the others by its cause."""
    is_one_of_many = subject.parent is not None and subject.parent.id != subject.id
    return f"{subject.mode}: {subject.action}" if is_one_of_many and subject.action else subject.mode


def location(subject: Subject) -> str:
    """As in `sheet 'FMEA', rows 6 to 8`."""
    sheet, rows = subject.table.sheet, subject.row_numbers
    page = subject.table.pages.get(rows[0])
    within = f"page {page}, " if page else f"sheet '{sheet}', " * bool(sheet)
    return f"{within}row{'s' * (len(rows) > 1)} {listed(row_ranges(rows))}"


def chart_label(subject: Subject, most: int = 60) -> str:
    """The mode's words and its row, which tells it from namesakes however much is cut."""
    row = f" (row {subject.row_numbers[0]})"
    return shortened(mode_text(subject) or subject.item or subject.id, most - len(row)) + row


def shown_names(
    subjects: Sequence[Subject], with_sheet: bool = False, item_from_width: int = 70
) -> list[ShownColumn]:
    ids = [subject.id for subject in subjects]
    columns = [
        ShownColumn("Sheet", [subject.table.sheet or "" for subject in subjects if with_sheet], wraps=True),
        ShownColumn("ID", ids, wraps=max(map(len, ids), default=0) > 16),
        ShownColumn("Item", [subject.item for subject in subjects], wraps=True, from_width=item_from_width),
        ShownColumn("Failure mode", list(map(mode_text, subjects)), wraps=True),
    ]
    return [column for column in columns if any(column.cells) or column.header == "ID"]


def data_names(subjects: Sequence[Subject]) -> list[DataColumn]:
    return [
        DataColumn("ID", [subject.id for subject in subjects]),
        DataColumn("Item", [subject.item for subject in subjects]),
        DataColumn("Failure mode", [subject.mode for subject in subjects]),
    ]
