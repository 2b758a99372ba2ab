"""Comparing two revisions of a worksheet."""

from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Sequence

from fmea_cli.analysis.compare.comparison import Comparison, Line, all_diagnostics
from fmea_cli.analysis.compare.edits import edits_between, reratings
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.matching import Name, match_actions, match_names, name_of, own_id
from fmea_cli.model.table import Subject
from fmea_cli.model.text import counted, fold, listed, shortened
from fmea_cli.model.worksheet import Worksheet
from fmea_cli.ranking.result import Entry, Ranking


def compare_revisions(old: Ranking, new: Ranking) -> Comparison:
    earlier = dict(_pairs(old, new))
    lines = [_line(earlier.get(id(entry)), entry) for entry in new.entries]
    kept = set(map(id, earlier.values()))
    lines += [Line(entry.subject, [entry, None], "removed") for entry in old.entries if id(entry) not in kept]
    rankings = {"old": old, "new": new}
    remarks = (*_renumbered(new, lines), *_incomparable(old, new), *_new_doubts(old.worksheet, new.worksheet))
    return Comparison(rankings, (*all_diagnostics(rankings), *remarks), "revisions", lines)


def is_reworded(old: Subject, new: Subject) -> bool:
    return old[1:3] != new[1:3] and (fold(old.item), fold(old.mode)) != (fold(new.item), fold(new.mode))


def _pairs(old: Ranking, new: Ranking) -> Iterator[tuple[int, Entry]]:
    """The `id` of each new entry that was there before, with its old entry."""
    before, after = _by_mode(old), _by_mode(new)
    for at, was in _matches(before, after).items():
        if len(before[was]) == len(after[at]) == 1:
            yield id(after[at][0]), before[was][0]
            continue
        actions = ([entry.subject.action for entry in entries] for entries in (before[was], after[at]))
        for later, earlier in match_actions(*actions).items():
            yield id(after[at][later]), before[was][earlier]


def _matches(before: list[list[Entry]], after: list[list[Entry]]) -> dict[int, int]:
    """Once rows are renumbered, modes of one wording are better told apart by ratings than by IDs."""
    old, new = ([name_of(entries[0].subject) for entries in modes] for modes in (before, after))
    matches = match_names(old, new, "revision")
    if all(old[was].id == new[at].id for at, was in matches.items()):
        return matches
    for olds, news in _namesakes(old, new, matches):
        unchanged: defaultdict[object, deque[int]] = defaultdict(deque)
        for was in olds:
            unchanged[_ratings(before[was])].append(was)
        pairs = {at: same.popleft() for at in news if (same := unchanged[_ratings(after[at])])}
        if pairs:
            left = sorted(set(olds).difference(pairs.values()))
            pairs |= dict(zip([at for at in news if at not in pairs], left, strict=False))
            for at in news:
                matches.pop(at, None)
            matches |= pairs
    return matches


def _ratings(entries: list[Entry]) -> object:
    return tuple((entry.vector, entry.score) for entry in entries)


def _namesakes(
    old: list[Name], new: list[Name], matches: dict[int, int]
) -> list[tuple[list[int], list[int]]]:
    """The places in each revision of the modes that share a wording."""
    earlier = {new[at][:3]: old[was][:3] for at, was in matches.items()}
    groups: defaultdict[object, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for was, name in enumerate(old):
        groups[name[:3]][0].append(was)
    for at, name in enumerate(new):
        groups[old[matches[at]][:3] if at in matches else earlier.get(name[:3])][1].append(at)
    return [(olds, news) for olds, news in groups.values() if olds and old[olds[0]].mode]


def _by_mode(ranking: Ranking) -> list[list[Entry]]:
    """In worksheet order, which is all that tells modes of one name apart."""
    modes: dict[int, list[Entry]] = {}
    for entry in ranking.entries.unsorted:
        modes.setdefault(id(entry.subject.parent or entry.subject), []).append(entry)
    return list(modes.values())


def _line(old: Entry | None, new: Entry) -> Line:
    if not old:
        return Line(new.subject, [None, new], "added")
    edits, rerated = edits_between(old.subject, new.subject), list(reratings(old.subject, new.subject))
    if old.vector != new.vector or old.score != new.score or rerated:
        change = "re-rated"
    else:
        change = "reworded" if is_reworded(old.subject, new.subject) else "edited" * bool(edits)
    return Line(new.subject, [old, new], change, edits, rerated)


def _renumbered(new: Ranking, lines: Sequence[Line]) -> Iterator[Diagnostic]:
    ids = (
        (own_id(before.subject), own_id(line.subject))
        for line in lines
        if (before := line.entries[0]) and before.subject.id != line.subject.id
    )
    moved = dict.fromkeys(
        f"{shortened(was, 20)} → {shortened(now, 20)}" for was, now in ids if was and now and was != now
    )
    if moved:
        message = f"{counted(len(moved), 'mode')} with another ID, matched by wording: {listed(moved)}."
        yield Diagnostic("note", "renumbered", message, new.worksheet.file)


def _new_doubts(old: Worksheet, new: Worksheet) -> Iterator[Diagnostic]:
    """What is not ranked is in neither ranking, so a risk that was added there would pass unseen."""
    known = Counter(_content(mode) for table in old.doubts for mode in table.modes)
    for mode in (mode for table in new.doubts for mode in table.modes):
        known[_content(mode)] -= 1
        if known[_content(mode)] < 0:
            message = (
                f"{shortened(mode.name)} is new or changed. It is not ranked, but may be a risk. "
                "`fmea inspect` shows why it is left out."
            )
            yield mode.table.report("warning", "unchecked-risk", message, mode.address)


def _content(mode: Subject) -> object:
    """All but where it stands."""
    leaves = (
        (factor, fold(branch.text(row)), branch.ratings[row])
        for table, rows, _ in mode.parts
        for factor, branch in table.branches.items()
        for row in rows
    )
    return fold(mode.item), fold(mode.mode), frozenset(leaves)


def _incomparable(old: Ranking, new: Ranking) -> Iterator[Diagnostic]:
    before, after = (
        listed(f"{factor} {ranking.settings.scale.of(factor).direction}" for factor in ranking.factors)
        for ranking in (old, new)
    )
    if before != after:
        message = (
            f"the old revision has {before or 'no ratings'}, and the new one {after or 'no ratings'}. "
            "Compare their places, not their scores."
        )
        yield Diagnostic("warning", "different-scales", message, new.worksheet.file)
