"""What the views of rankings share."""

from collections.abc import Sequence
from pathlib import Path

from fmea_cli.model.rating import Rating
from fmea_cli.model.table import Subject
from fmea_cli.model.text import number, span
from fmea_cli.output.view import DataColumn, Payload, ShownColumn
from fmea_cli.ranking.result import Entry, Ranking

IMPUTED_NOTE = "* rests on a missing rating, which may be anywhere on the scale."


def rating_text(rating: Rating) -> str:
    return span(*rating.expected, decimals=2) + "*" * rating.imputed


def place_text(entry: Entry) -> str:
    return span(entry.standing.best_place, entry.standing.worst_place)


def heading(ranking: Ranking) -> str:
    names = ", ".join(
        Path(file).name for file in dict.fromkeys(table.file for table in ranking.worksheet.tables)
    )
    stage = ", after the actions" * ranking.settings.after_actions
    return f"{names}: {ranking.method}, {ranking.order} order{stage}"


def ranking_header(ranking: Ranking) -> Payload:
    return {
        "file": ranking.worksheet.file,
        "method": ranking.method,
        "order": ranking.order,
        "by": ranking.by,
        "scale": ranking.settings.scale.name,
        **({"after_actions": True} if ranking.settings.after_actions else {}),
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
        **ranking.scorer.parameters,
    }
    return facts | (
        {"Members": ", ".join(f"{name}={number(weight)}" for name, weight in team.items())} if team else {}
    )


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
