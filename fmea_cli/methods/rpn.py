"""The risk priority number: the product of the ratings."""

from collections.abc import Sequence
from math import prod

from fmea_cli.methods.revised_rpn import has_lone_rpn, highest_row, product_of, revised_rows
from fmea_cli.methods.scorer import Score, Scored, Scorer, Setup, Step, by_bound
from fmea_cli.model.rating import Interval, Vector, denoised
from fmea_cli.model.residual import lone_revised_rpn
from fmea_cli.model.scale import symbol
from fmea_cli.model.table import Subject, Table
from fmea_cli.model.text import number
from fmea_cli.model.worksheet import Worksheet


class Rpn(Scorer):
    takes_revised_rpn = True
    tells_factors_apart = False

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        self.range = Interval(*map(prod, zip(*(scale.bounds for scale in setup.scales), strict=True)))

    def admit(self, worksheet: Worksheet) -> None:
        settings = self.setup.settings
        is_mirrored = any(scale.is_inverted for scale in self.setup.scales)
        changes_ratings = settings.tolerance or is_mirrored
        if settings.after_actions and changes_ratings and any(map(has_lone_rpn, worksheet.modes)):
            what = "mirror" if is_mirrored else "widen by --tolerance"
            raise self.setup.not_applicable(
                f"cannot {what} a revised RPN that has no ratings. Fill in the second ratings."
            )

    def score(self, vector: Vector) -> Score:
        low, high = product_of(vector)
        return Score(low, high)

    def _revised_rows(self, subject: Subject, vector: Vector) -> list[tuple[Table, int, Interval]]:
        if not self.setup.settings.after_actions:
            return []
        return revised_rows(subject, dict(zip(self.setup.factors, vector, strict=True)))

    def score_subjects(self, subjects: Sequence[Subject], vectors: Sequence[Vector]) -> Scored:
        scores = list(super().score_subjects(subjects, vectors).scores)
        for at, subject in enumerate(subjects if self.setup.settings.after_actions else ()):
            if "after-rpn" in subject.table.results or len(subject.parts) > 1:
                rows = self._revised_rows(subject, vectors[at])
                scores[at] = highest_row(rows) if rows else scores[at]
        return Scored(scores, scores)

    def is_rerated(self, subject: Subject) -> bool:
        return super().is_rerated(subject) or has_lone_rpn(subject)

    def follows_ratings(self, subject: Subject) -> bool:
        return not (self.setup.settings.after_actions and has_lone_rpn(subject))

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        if revised := self._revised_rows(subject, vector):
            lines = [
                [str(table.row_numbers[row]), str(rpn), _source(table, row)] for table, row, rpn in revised
            ]
            return [Step("After the actions, the highest row counts", ["Row", "RPN", "From"], lines)]
        ends = zip(*(rating.expected for rating in vector), strict=True)
        low, high = ([[" × ".join(map(number, values)), number(denoised(prod(values)))]] for values in ends)
        headers = ["Bound", " × ".join(map(symbol, self.setup.factors)), "RPN"]
        return [Step("Product", headers, by_bound(low, high))]


def _source(table: Table, row: int) -> str:
    return table.address(table.typed["after-rpn"], row) if lone_revised_rpn(table, row) else "its ratings"
