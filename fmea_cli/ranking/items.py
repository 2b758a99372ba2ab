"""Ranking the items, each by its worst mode."""

from dataclasses import replace

from fmea_cli.methods.scorer import Score, best_case_key, spanning, worst_case_key
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Subject
from fmea_cli.model.text import fold
from fmea_cli.ranking.orders import interval_key
from fmea_cli.ranking.ranker import in_rank_order
from fmea_cli.ranking.result import Entry, Ranking


def item_key(subject: Subject, settings: Settings) -> tuple[str | None, str]:
    return None if settings.team else subject.table.sheet, fold(subject.item)


def modes_by_item(ranking: Ranking) -> dict[tuple[str | None, str], list[Entry]]:
    """The items in worksheet order, and the modes of each in rank order."""
    keys = {id(subject): item_key(subject, ranking.settings) for subject in ranking.subjects}
    groups: dict[tuple[str | None, str], list[Entry]] = {key: [] for key in keys.values()}
    for entry in ranking.entries:
        groups[keys[id(entry.subject)]].append(entry)
    return groups


def _highest(scores: list[Score]) -> Score:
    return spanning(max(scores, key=best_case_key), max(scores, key=worst_case_key))


def by_item(ranking: Ranking) -> Ranking:
    """An item's worst mode stands for it. Its score is at least that of any of its modes, at both ends."""
    groups = list(modes_by_item(ranking).values())
    worst = [max(modes, key=lambda entry: interval_key(entry.score)) for modes in groups]
    subjects = [entry.subject for entry in worst]
    entries = in_rank_order(
        subjects,
        [entry.vector for entry in worst],
        [_highest([entry.score for entry in modes]) for modes in groups],
        [_highest([entry.reach for entry in modes]) for modes in groups],
        ranking.order,
    )
    return replace(ranking, by="item", entries=entries, subjects=subjects, source=ranking)


def as_asked(ranking: Ranking) -> Ranking:
    if ranking.settings.by != "item":
        return ranking
    if not any(subject.item for subject in ranking.subjects):
        message = f"{ranking.worksheet.file} names no items. Name their column with --column item=LETTER."
        raise ranking.settings.fault("by", message)
    return by_item(ranking)


def refuse_items(settings: Settings) -> None:
    """For work that needs every mode. `by: item` in fmea.yaml is a default for the commands that have it."""
    if settings.by == "item" and settings.was_given("by"):
        raise settings.fault(
            "by", "item is for rank, explain, annotate and batch. This needs mode or action."
        )
