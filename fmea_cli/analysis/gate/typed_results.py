"""Lint: an RPN or an action priority typed in the worksheet that does not follow from its ratings."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import product
from typing import NamedTuple

from fmea_cli.analysis.gate.finding import Finding
from fmea_cli.methods.priority import action_priority
from fmea_cli.methods.rpn import Rpn
from fmea_cli.methods.scorer import Scorer, Setup
from fmea_cli.model.cells import cell_text
from fmea_cli.model.diagnostics import Code, FmeaError
from fmea_cli.model.rating import Interval, Rating, Vector, between, highest, unknown
from fmea_cli.model.scale import FACTORS, SEVERITY
from fmea_cli.model.table import Part, Subject, Table
from fmea_cli.model.text import fold, shortened
from fmea_cli.model.tree import reduce_parts
from fmea_cli.model.worksheet import Worksheet

# Each of a mode's rows is tried against all the others, so a longer mode would take too long.
_LONGEST_SEARCHED = 1000
_FEW = 4


class _Whole(NamedTuple):
    """A mode as a whole."""

    reduced: Vector
    # Each branch's different leaves.
    sides: list[set[Rating]]
    has_one_result: bool


class _Column:
    """One typed column of one table, and the method that should have produced it."""

    def __init__(self, table: Table, role: str, setup: Setup) -> None:
        self.table, self.column, self.is_after = table, table.typed[role], role == "after-rpn"
        self.name = {"rpn": "RPN", "after-rpn": "RPN after the action", "ap": "AP"}[role]
        self.code: Code = "ap-mismatch" if role == "ap" else "rpn-mismatch"
        self.scorer: Scorer = action_priority(setup, [table]) if role == "ap" else Rpn(setup)
        self.score = cache(self.scorer.score)
        self.is_mirrored = role != "ap" and any(scale.is_inverted for scale in setup.scales)
        self.values, self.unusable, _ = table.results[role]
        branches = table.after if self.is_after else table.branches
        self.branches = list(map(branches.get, setup.factors))

    def as_typed(self, vector: Vector) -> Vector:
        if not self.is_mirrored:
            return vector
        pairs = zip(self.scorer.setup.scales, vector, strict=True)
        return tuple(between(*scale.mirrored(rating.expected)) for scale, rating in pairs)

    def agrees(self, typed: Interval, vector: Vector) -> bool:
        """Where 1 is the worst rating, some worksheets multiply what is typed, and some its mirror."""
        return self._gives(typed, vector) or (self.is_mirrored and self._gives(typed, self.as_typed(vector)))

    def _gives(self, typed: Interval, vector: Vector) -> bool:
        low, high, *_ = self.score(vector)
        # A product of averages is typed rounded.
        is_whole = isinstance(low, int) and isinstance(high, int)
        slack = 0.5 if self.code == "rpn-mismatch" and not is_whole else 0
        return low - slack <= typed.high and typed.low <= high + slack

    def mismatches(self, subject: Subject, part: Part) -> Iterator[Finding]:
        whole = None
        for row in part.rows:
            typed = self.values[row]
            if row in self.column.origins or not (typed or row in self.unusable):
                continue
            in_row = tuple(branch.ratings[row] if branch else None for branch in self.branches)
            vector = tuple(filter(None, in_row))
            is_complete = len(vector) == len(in_row)
            if typed and is_complete and self.agrees(typed, vector):
                continue
            # A formula gives 0 until every rating is filled in.
            is_unrated = not is_complete or any(rating.imputed for rating in vector)
            if is_unrated and (self.is_after or typed == (0, 0) or not typed):
                continue
            whole = whole or self._whole(part)
            options = self._options(part, whole, row, in_row)
            if not (typed and any(self.agrees(typed, option) for option in options)):
                yield self._finding(subject, row, self.as_typed(options[0]))

    def _options(self, part: Part, whole: _Whole, row: int, in_row: Sequence[Rating | None]) -> list[Vector]:
        """The readings under which a typed result is right, the plainest first."""
        setup = self.scorer.setup
        reduced, sides, has_one_result = whole
        choices = []
        for factor, rating, top, others in zip(setup.factors, in_row, reduced, sides, strict=True):
            if rating:
                # The mode's worst severity may be meant for all its rows.
                choices.append([rating, top] if factor == SEVERITY and not self.is_after else [rating])
            else:
                choices.append([top, *others])
        options = list(product(*choices))
        if has_one_result:
            # The result stands for the whole mode: its worst row, or its reduced vector.
            pairs = list(zip(self.branches, reduced, strict=True))
            rows = {
                tuple((branch and branch.ratings[at]) or top for branch, top in pairs)
                for at in part.rows
                if at == row or self.column.origins.get(at) == row or not self.values[at]
            }
            options += [reduced, max(rows, key=self.score)]
        return options

    def _whole(self, part: Part) -> _Whole:
        setup = self.scorer.setup
        sides = [
            {rating for at in part.rows if branch and (rating := branch.ratings[at])}
            for branch in self.branches
        ]
        missing = [unknown(scale.bounds) for scale in setup.scales]
        reduced = tuple(
            highest(side, otherwise) if self.is_after else reduce_parts([part], factor, [otherwise])[0]
            for factor, side, otherwise in zip(setup.factors, sides, missing, strict=True)
        )
        results = {self.values[at] for at in part.rows} - {None}
        return _Whole(reduced, sides, len(results) == 1 and len(part.rows) < _LONGEST_SEARCHED)

    def _finding(self, subject: Subject, row: int, vector: Vector) -> Finding:
        typed, expected = cell_text(self.column.cells[row]), self.scorer.label(self.score(vector))
        separator = " × " if self.code == "rpn-mismatch" else ", "
        ratings = separator.join(str(rating.expected) for rating in vector)
        message = (
            f"{shortened(subject.name)}: the {self.name} is typed as {shortened(typed)}, "
            f"but {ratings} gives {expected}. Correct one or the other."
        )
        detail = f"{self.name} {fold(typed)} for {expected}"
        diagnostic = self.table.report(
            "error", self.code, message, self.table.address(self.column, row), typed
        )
        return Finding(diagnostic, subject, detail, cause=(id(subject), message))


def mismatches(worksheet: Worksheet) -> Iterator[Finding]:
    columns: dict[Table, list[_Column]] = {}
    for table in worksheet.tables:
        factors = tuple(factor for factor in FACTORS if factor in table.branches)
        setup = Setup(replace(worksheet.settings, method="ap"), factors)
        columns[table] = []
        # With a column per member, one RPN column belongs to none of them.
        is_shared = sum(other.typed is table.typed for other in worksheet.tables) > 1
        for role in ("rpn", "after-rpn", "ap") if factors and not is_shared else ():
            if role in table.typed and (role != "ap" or _has_action_priority(setup, table)):
                columns[table].append(_Column(table, role, setup))
    found = [
        (column, mismatch)
        for subject in (worksheet.modes if any(columns.values()) else ())
        for part in subject.parts
        for column in columns[part.table]
        for mismatch in column.mismatches(subject, part)
    ]
    counts = Counter(column for column, _ in found)
    # A column that is wrong more often than right has one fault, such as another formula.
    at_fault = {
        column for column, count in counts.items() if count > max(_FEW, sum(map(bool, column.values)) / 2)
    }
    return (mismatch._replace(cause=column) if column in at_fault else mismatch for column, mismatch in found)


def _has_action_priority(setup: Setup, table: Table) -> bool:
    try:
        action_priority(setup, [table])
    except FmeaError:
        return False
    return True
