"""What was edited in a failure mode's texts and actions between two revisions."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import product, zip_longest
from typing import NamedTuple

from fmea_cli.model.cells import cell_text
from fmea_cli.model.rating import Rating
from fmea_cli.model.scale import SEVERITY
from fmea_cli.model.table import Column, Subject, Table
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.roles import BRANCH_TEXTS
from fmea_cli.reading.words.headers import meaning

_FACTORS = {field: factor for factor, field in BRANCH_TEXTS.items()}
_PLAN_FIELDS = ("action", "owner", "due", "status")

# The cause that a text stands beside and the header above it. Each is empty unless both revisions have it.
_Place = tuple[str, str]
# The values of one or several fields, by their place and their first wording.
_Entries = dict[tuple[_Place, str], Sequence[str]]


class Edit(NamedTuple):
    field: str
    old: str | None
    new: str | None

    def __str__(self) -> str:
        return f"{self.field}: {self.old or '(none)'} → {self.new or '(none)'}"


class Rerating(NamedTuple):
    factor: str
    is_second: bool
    # The effect or the cause.
    about: str
    old: Collection[Rating]
    new: Collection[Rating]


def edits_between(old: Subject, new: Subject) -> list[Edit]:
    """Moving rows is no edit, and nor is a change of case or spacing."""
    causes = {_cause(*row) for row in _rows(old)} & {_cause(*row) for row in _rows(new)}
    edits: list[Edit] = []
    for field in _FACTORS:
        # An effect is the whole mode's, whichever row holds it.
        pair = (old.parent or old, new.parent or new) if field == "effect" else (old, new)
        before, after = ({column.header for column in _columns(mode.table, field)} for mode in pair)
        # A control belongs to its cause: the same test may be dropped for one cause and kept for another.
        places = (causes if field == "control" else (), before & after)
        edits += _edits((field,), *(_texts(mode, field, *places) for mode in pair))
    return [*edits, *_edits(_PLAN_FIELDS, _plans(old, causes), _plans(new, causes))]


def reratings(old: Subject, new: Subject) -> Iterator[Rerating]:
    """The ratings that changed beside an unchanged text, which the mode's highest need not show."""
    before, after = _ratings(old), _ratings(new)
    for key in (key for key in after if key in before and before[key] != after[key]):
        yield Rerating(*key[:3], before[key], after[key])


def _ratings(subject: Subject) -> dict[tuple[str, bool, str, object], frozenset[Rating]]:
    found: defaultdict[tuple[str, bool, str, object], frozenset[Rating]] = defaultdict(frozenset)
    for table, rows, member in subject.parts:
        for is_second, branches in ((False, table.branches), (True, table.after)):
            for (factor, branch), row in product(branches.items(), rows):
                if (rating := branch.ratings[row]) or is_second:
                    about = _texts_of(table, row, "effect" if factor == SEVERITY else "cause")
                    found[factor, is_second, about, member] |= set(filter(None, [rating]))
    return found


def _edits(fields: Sequence[str], old: _Entries, new: _Entries) -> Iterator[Edit]:
    """Entries of one place and wording are a pair. The others of each place are paired in order."""
    pairs = [(old[key], new[key]) for key in old if key in new]
    unpaired: defaultdict[_Place, tuple[list[Sequence[str]], ...]] = defaultdict(lambda: ([], []))
    for side, (entries, others) in enumerate(((old, new), (new, old))):
        for key in (key for key in entries if key not in others):
            unpaired[key[0]][side].append(entries[key])
    for removed, added in unpaired.values():
        pairs += zip_longest(removed, added, fillvalue=[""] * len(fields))
    for before, after in pairs:
        for field, was, now in zip(fields, before, after, strict=True):
            if was != now and fold(was) != fold(now):
                yield Edit(field, was or None, now or None)


def _rows(subject: Subject) -> Iterator[tuple[Table, int]]:
    return ((table, row) for table, rows, _ in subject.parts for row in rows)


def _columns(table: Table, field: str) -> Sequence[Column]:
    """A table that rates no detection may still list its controls."""
    if branch := table.branches.get(_FACTORS[field]):
        return branch.texts
    return [column for column in table.carried if meaning(column.header).has(field)]


def _cause(table: Table, row: int) -> str:
    return fold(_texts_of(table, row, "cause"))


def _texts_of(table: Table, row: int, field: str) -> str:
    return " ".join(cell_text(column.cells[row]) for column in _columns(table, field)).strip()


def _place(table: Table, row: int, causes: Collection[str], header: str = "") -> _Place:
    return cause if causes and (cause := _cause(table, row)) in causes else "", header


def _texts(subject: Subject, field: str, causes: Collection[str], headers: Collection[str]) -> _Entries:
    return {
        (_place(table, row, causes, column.header * (column.header in headers)), fold(text)): [text]
        for table, row in _rows(subject)
        for column in _columns(table, field)
        if (text := cell_text(column.cells[row]))
    }


def _plans(subject: Subject, causes: Collection[str]) -> _Entries:
    entries: _Entries = {}
    for table, row in _rows(subject):
        for plan in table.read_plans().by_row.get(row, ()):
            # A word beside the owner or the date may close it too.
            stated = plan.status or plan.state * (plan.state != "open")
            status = "; ".join(filter(None, (stated, plan.result)))
            values = (plan.action, plan.owner, str(plan.due or plan.typed_due), status)
            key = (_place(table, row, causes), fold(plan.action))
            # One wording may be given to several owners.
            while entries.setdefault(key, values) != values:
                key = (key[0], key[1] + "\n")
    return entries
