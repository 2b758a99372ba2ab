"""The worksheet's own score: its score column, else its RPN column."""

from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from fmea_cli.methods.revised_rpn import product_of
from fmea_cli.methods.rpn import Rpn
from fmea_cli.methods.scorer import Score, Scored, Scorer, Step, highest_of
from fmea_cli.model.actions import adds_leaf
from fmea_cli.model.diagnostics import raise_errors
from fmea_cli.model.rating import Interval, Vector
from fmea_cli.model.residual import revised_rpn
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Column, Part, Results, Subject, Table
from fmea_cli.model.worksheet import Worksheet


class ScoreCell(NamedTuple):
    part: Part
    row: int
    address: str
    # None if it is missing.
    value: Interval | None


class Given(Scorer):
    needs_ratings = tells_factors_apart = False
    # The roles of the columns to take scores from, best first.
    roles: tuple[str, ...] = ("score", "rpn")

    # Only the first call has all the scores, from which their direction can be told.
    _has_direction = False

    @classmethod
    def suits(cls, worksheet: Worksheet, settings: Settings) -> bool:
        # An RPN column would only repeat rpn.
        return not worksheet.factors or all("score" in table.typed for table in worksheet.tables)

    def admit(self, worksheet: Worksheet) -> None:
        if self.setup.settings.tolerance:
            reason = "takes scores as they are, so --tolerance has no ratings to widen."
            raise self.setup.not_applicable(reason)

    def _check_direction(self, scores: Sequence[Score], vectors: Sequence[Vector]) -> None:
        """Where 1 is the worst rating, the worksheet's own scores often fall as the risk rises."""
        if self._has_direction or not any(scale.is_inverted for scale in self.setup.scales):
            return
        self._has_direction = True
        by_risk = [score.high for _, score in sorted(zip(map(product_of, vectors), scores, strict=True))]
        half = len(by_risk) // 2
        if sum(by_risk[:half]) > sum(by_risk[len(by_risk) - half :]):
            raise self.setup.not_applicable(
                "ranks the highest score first, and here the lowest is the worst, as its ratings show. "
                "Use rpn."
            )

    def _column(self, table: Table) -> tuple[str, Column]:
        role = next((role for role in self.roles if role in table.typed), None)
        if role is None:
            where = f"sheet '{table.sheet}'" if table.sheet else "this worksheet"
            raise self.setup.not_applicable(
                f"needs a Score or RPN column, and {where} has none. Name it with --column score=LETTER."
            )
        return role, table.typed[role]

    def _is_revised(self, table: Table, row: int) -> bool:
        return self.setup.settings.after_actions and self.takes_revised_rpn and bool(revised_rpn(table, row))

    def _read(self, tables: Sequence[Table]) -> None:
        self.takes_revised_rpn = all(self._column(table)[0] == "rpn" for table in tables)
        self.columns: dict[Table, Results] = {}
        for table in tables:
            role, column = self._column(table)
            results = table.results[role] if role == "score" else table.results[role].without_zeros()
            if self.setup.settings.after_actions:
                values = [
                    revised_rpn(table, row) if self._is_revised(table, row) else value
                    for row, value in enumerate(results.values)
                ]
                results = results._replace(values=values)
            self.columns[table] = results
            self.diagnostics += results.faults
            self.parameters["Score column"] = column.header or column.letter
        raise_errors(self.diagnostics)

    def score_subjects(self, subjects: Sequence[Subject], vectors: Sequence[Vector]) -> Scored:
        self._read(list(dict.fromkeys(part.table for subject in subjects for part in subject.parts)))
        known = {value for column in self.columns.values() for value in column.values if value}
        if not known:
            raise self.setup.not_applicable("found no score in the score column. Fill it in, or use rpn.")
        self.range = Interval(min(value.low for value in known), max(value.high for value in known))
        # The other scores say nothing of how high a missing one may be. Only an RPN has an end.
        top = Rpn(self.setup).range.high if self.takes_revised_rpn and len(self.setup.factors) > 2 else inf
        self.possible = Interval(min(self.range.low, 0), top if top >= self.range.high else inf)
        scores, reaches = zip(*map(self._score, subjects), strict=True)
        self._check_direction(scores, vectors)
        return Scored(scores, scores if scores == reaches else reaches)

    def _score(self, subject: Subject) -> tuple[Score, Score]:
        values = [self.columns[table].values[row] for table, rows, _ in subject.parts for row in rows]
        known = [value for value in values if value]
        missing = [] if all(values) else [cell for cell in self.cells(subject) if not cell.value]
        if not missing:
            score = highest_of(known)
            lacks_a_member = subject.parts[0].member and len(subject.parts) < len(self.setup.team)
            return score, highest_of([*known, self.possible]) if lacks_a_member else score
        for (table, *_), row, address, _ in missing:
            if row not in self.columns[table].unusable:
                message = f"the score is missing. It counts as {self.range}, the span of the other scores."
                fix = " If one score stands for all rows of a mode, add --blank inherit." * bool(known)
                self.diagnostics.append(table.report("warning", "missing-score", message + fix, address, ""))
        return highest_of([*known, self.range]), highest_of([*known, self.possible])

    def cells(self, subject: Subject) -> Iterator[ScoreCell]:
        """The cells that hold a score of the subject, or should."""
        for part in subject.parts:
            table, results = part.table, self.columns[part.table]
            is_scored = any(results.values[row] for row in part.rows)
            for row in part.rows:
                column = table.typed["after-rpn"] if self._is_revised(table, row) else self._column(table)[1]
                if results.values[row] or row in results.unusable or self._needs_score(part, row, is_scored):
                    yield ScoreCell(part, row, table.address(column, row), results.values[row])

    def _needs_score(self, part: Part, row: int, is_scored: bool) -> bool:
        if row == part.rows[0] and not is_scored:
            return True
        if self.setup.settings.blank == "inherit" or row in self._column(part.table)[1].origins:
            return False
        return not part.table.branches or adds_leaf(part.table, row)

    @property
    def ceiling(self) -> float:
        return inf

    def is_rerated(self, subject: Subject) -> bool:
        return any(self._is_revised(table, row) for table, rows, _ in subject.parts for row in rows)

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        rows = [[cell.address, str(cell.value or "missing")] for cell in self.cells(subject)]
        return [Step("The worksheet's scores, of which the highest counts", ["Cell", "Score"], rows)]
