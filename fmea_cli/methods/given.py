"""The worksheet's own score: its score column, else its RPN column."""

from collections.abc import Sequence

from fmea_cli.methods.scorer import Score, Scorer, Step
from fmea_cli.model.diagnostics import raise_errors
from fmea_cli.model.rating import Interval, Vector
from fmea_cli.model.table import Column, Results, Subject, Table


class Given(Scorer):
    # The roles of the columns to take scores from, best first.
    roles: tuple[str, ...] = ("score", "rpn")

    def _column(self, table: Table) -> tuple[str, Column]:
        role = next((role for role in self.roles if role in table.typed), None)
        if role is None:
            where = f"sheet '{table.sheet}'" if table.sheet else "this worksheet"
            raise self.setup.not_applicable(
                f"needs a Score or RPN column, and {where} has none. Name it with --column score=LETTER."
            )
        return role, table.typed[role]

    def score_subjects(self, subjects: Sequence[Subject], vectors: Sequence[Vector]) -> list[Score]:
        self.columns: dict[Table, Results] = {}
        for table in dict.fromkeys(part.table for subject in subjects for part in subject.parts):
            role, column = self._column(table)
            self.columns[table] = (
                table.results[role] if role == "score" else table.results[role].without_zeros()
            )
            self.diagnostics += self.columns[table].faults
            self.parameters["Score column"] = column.header or column.letter
        raise_errors(self.diagnostics)
        known = {value for column in self.columns.values() for value in column.values if value}
        if not known:
            raise self.setup.not_applicable("found no score in the score column. Fill it in, or use rpn.")
        self.range = Interval(min(value.low for value in known), max(value.high for value in known))
        return [self._score(subject) for subject in subjects]

    def _score(self, subject: Subject) -> Score:
        values, is_missing = [], False
        for table, rows, _ in subject.parts:
            column = self.columns[table]
            values += [value for row in rows if (value := column.values[row])]
            is_missing |= not column.unusable.isdisjoint(rows)
        if not values:
            table, rows, _ = subject.parts[0]
            message = f"the score is missing. It counts as {self.range}, the span of the other scores."
            cell = table.address(self._column(table)[1], rows[0])
            self.diagnostics.append(table.report("warning", "missing-score", message, cell, ""))
        if is_missing or not values:
            values.append(self.range)
        return Score(max(value.low for value in values), max(value.high for value in values))

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        rows = [
            [table.address(self._column(table)[1], row), str(self.columns[table].values[row] or "missing")]
            for table, own_rows, _ in subject.parts
            for row in own_rows
        ]
        return [Step("The worksheet's scores, of which the highest counts", ["Cell", "Score"], rows)]
