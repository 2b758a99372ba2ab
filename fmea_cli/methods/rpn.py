"""The risk priority number: the product of the ratings."""

from math import prod

from fmea_cli.methods.scorer import Score, Scorer, Setup, Step
from fmea_cli.model.rating import Interval, Vector, denoised
from fmea_cli.model.scale import symbol
from fmea_cli.model.table import Subject
from fmea_cli.model.text import number


class Rpn(Scorer):
    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        self.range = Interval(
            *(prod(ends) for ends in zip(*(scale.bounds for scale in setup.scales), strict=True))
        )

    def score(self, vector: Vector) -> Score:
        lows, highs = zip(*(rating.expected for rating in vector), strict=True)
        return Score(denoised(prod(lows)), denoised(prod(highs)))

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        ends = zip(*(rating.expected for rating in vector), strict=True)
        rows = [
            [name, " × ".join(map(number, values)), number(denoised(prod(values)))]
            for name, values in zip(("low", "high"), ends, strict=True)
        ]
        headers = ["Bound", " × ".join(map(symbol, self.setup.factors)), "RPN"]
        return [Step("Product", headers, [["both", *rows[0][1:]]] if rows[0][1:] == rows[1][1:] else rows)]
