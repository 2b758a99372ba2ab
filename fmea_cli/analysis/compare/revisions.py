"""Comparing two revisions of a worksheet."""

from collections.abc import Iterator, Mapping

from fmea_cli.analysis.compare.comparison import Comparison, Line, all_diagnostics
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.matching import match_subjects
from fmea_cli.model.text import fold, shortened
from fmea_cli.ranking.result import Entry, Ranking


def compare_revisions(old: Ranking, new: Ranking) -> Comparison:
    matches = match_subjects(
        [entry.subject for entry in old.entries], [entry.subject for entry in new.entries]
    )
    lines = []
    for at, entry in enumerate(new.entries):
        before = old.entries[matches[at]] if at in matches else None
        lines.append(Line(entry.subject, [before, entry], _change(before, entry) if before else "added"))
    kept = set(matches.values())
    lines += [
        Line(entry.subject, [entry, None], "removed")
        for at, entry in enumerate(old.entries)
        if at not in kept
    ]
    rankings = {"old": old, "new": new}
    return Comparison(
        rankings, (*all_diagnostics(rankings), *_renumbered(old, new, matches)), "revisions", lines
    )


def _change(old: Entry, new: Entry) -> str:
    if old.vector != new.vector or old.score != new.score:
        return "re-rated"
    return "reworded" if _wording(old) != _wording(new) else ""


def _wording(entry: Entry) -> tuple[str, str]:
    return fold(entry.subject.item), fold(entry.subject.mode)


def _renumbered(old: Ranking, new: Ranking, matches: Mapping[int, int]) -> Iterator[Diagnostic]:
    """IDs that are only row numbers move on when a row is inserted, and then pair up the wrong modes."""
    earlier = {_wording(entry): entry.subject.id for entry in old.entries}
    for at, before in matches.items():
        entry = new.entries[at]
        if _wording(entry) != _wording(old.entries[before]) and (was := earlier.get(_wording(entry))):
            subject = entry.subject
            message = (
                f"{shortened(subject.name)} had the ID {was}, so it is compared with another mode. "
                "To match by item and mode, add --column id=none."
            )
            yield subject.table.report("warning", "renumbered", message, subject.address)
