"""What the views of rankings share."""

from collections.abc import Sequence
from functools import cache
from math import inf
from pathlib import Path

from fmea_cli.model.cells import cell_text
from fmea_cli.model.rating import Rating
from fmea_cli.model.table import Subject
from fmea_cli.model.text import number, shortened, span
from fmea_cli.model.tree import RevisedBranch
from fmea_cli.output.view import DataColumn, Payload, ShownColumn
from fmea_cli.ranking.result import Entry, Ranking

ACROSS_ROWS_NOTE = "† is on no row of the sheet: it combines ratings from different rows of the failure mode."
IMPUTED_NOTE = "* rests on a missing rating, which may be anywhere on the scale."


def rating_text(rating: Rating) -> str:
    return span(*rating.expected, decimals=2) + "*" * rating.imputed


def typed_text(ranking: Ranking, entry: Entry, at: int) -> str:
    """A rating that was mirrored, and what is typed for it."""
    factor, rating, part = ranking.factors[at], entry.vector[at], entry.subject.parts[0]
    branch = part.table.branches.get(factor)
    rows = [row for row in part.rows if branch and branch.ratings[row] is rating and not part.member]
    if rating.imputed:
        return rating_text(rating)
    if branch and rows and not isinstance(branch, RevisedBranch):
        return f"{rating_text(rating)} ({shortened(cell_text(branch.column.cells[rows[0]]), 14)})"
    return f"{rating_text(rating)} ({span(*ranking.settings.scale.of(factor).mirrored(rating.expected), 2)})"


def rating_texts(ranking: Ranking, entries: Sequence[Entry], at: int) -> list[str]:
    if ranking.settings.scale.of(ranking.factors[at]).is_inverted:
        return [typed_text(ranking, entry, at) for entry in entries]
    return list(map(cache(rating_text), [entry.vector[at] for entry in entries]))


def longest_bar(ranking: Ranking) -> float:
    ends = (abs(end) for entry in ranking.entries for end in entry.score[:2])
    return max((end for end in ends if end < inf), default=0) or 1


def place_text(entry: Entry) -> str:
    return span(entry.standing.best_place, entry.standing.worst_place)


def heading(ranking: Ranking) -> str:
    names = ", ".join(
        Path(file).name for file in dict.fromkeys(table.file for table in ranking.worksheet.tables)
    )
    stage = ", after the actions" * ranking.settings.after_actions
    stage += f", ratings ±{number(ranking.settings.tolerance)}" * bool(ranking.settings.tolerance)
    return f"{names}: {ranking.method}, {ranking.order} order{stage}"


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
    scale, team = ranking.settings.scale, ranking.scorer.setup.team
    facts = {
        "Worksheet": ranking.worksheet.file,
        "Method": ranking.method,
        "Order": ranking.order,
        "Ranked by": ranking.by,
        "Scale": scale.description,
        **({"Ratings": "after the actions"} if ranking.settings.after_actions else {}),
        **({"Tolerance": f"±{number(ranking.settings.tolerance)}"} if ranking.settings.tolerance else {}),
        **ranking.scorer.parameters,
    }
    return facts | (
        {"Members": ", ".join(f"{name}={number(weight)}" for name, weight in team.items())} if team else {}
    )


def ranking_files(ranking: Ranking) -> list[str]:
    config = ranking.settings.config_file
    return [*(table.file for table in ranking.worksheet.tables), *([config] if config else [])]


def subject_payload(subject: Subject) -> Payload:
    names: Payload = {"id": subject.id, "item": subject.item, "mode": subject.mode}
    return names | {"sheet": subject.table.sheet, "rows": subject.row_numbers}


def entry_payload(ranking: Ranking, entry: Entry) -> Payload:
    subject, vector, score, standing, _ = entry
    rated = list(zip(ranking.factors, vector, strict=True))
    return {
        "rank": standing.rank,
        **subject_payload(subject),
        "ratings": {factor: rating.expected for factor, rating in rated},
        "imputed": [factor for factor, rating in rated if rating.imputed],
        "score": score[:2],
        "label": ranking.scorer.label(score),
        "place_range": (standing.best_place, standing.worst_place),
    }


def has_many_sheets(ranking: Ranking) -> bool:
    return not ranking.settings.team and len({table.sheet for table in ranking.worksheet.tables}) > 1


def mode_text(subject: Subject) -> str:
    """An action is told from its mode's others by its cause."""
    is_one_of_many = subject.parent is not None and subject.parent.id != subject.id
    return f"{subject.mode}: {subject.action}" if is_one_of_many and subject.action else subject.mode


def full_name(subject: Subject) -> str:
    """For a chart or a sentence, where the same mode of several items must be told apart."""
    return " ".join(filter(None, (subject.id, ": ".join(filter(None, (subject.item, mode_text(subject)))))))


def shown_names(
    subjects: Sequence[Subject], with_sheet: bool = False, item_from_width: int = 70
) -> list[ShownColumn]:
    columns = [
        ShownColumn(
            "Sheet", [subject.table.sheet or "" for subject in subjects] if with_sheet else [], wraps=True
        ),
        ShownColumn(
            "ID",
            [subject.id for subject in subjects],
            wraps=any(len(subject.id) > 16 for subject in subjects),
        ),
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


def has_revised_rpn(ranking: Ranking, entry: Entry) -> bool:
    """Then the ratings shown are still those before the actions."""
    return ranking.method == "rpn" and not ranking.scorer.follows_ratings(entry.subject)
