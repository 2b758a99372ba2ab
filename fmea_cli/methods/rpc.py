"""The risk priority code of Franceschini and Galetto, which treats ratings as ordinal levels."""

from collections.abc import Sequence

from fmea_cli.methods.by_factor import by_factor, described, pooled_importances
from fmea_cli.methods.scorer import Score, Scorer, Setup, Step, whole_levels
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.rating import Interval, Vector
from fmea_cli.model.scale import symbol
from fmea_cli.model.table import Subject
from fmea_cli.model.text import fold, joined, listed

_WORDS = (
    "no", "very low", "low", "minor", "moderate", "significant", "major", "high", "very high", "absolute",
)  # fmt: skip
_DECIDES = {
    (True, True): "decides",
    (True, False): "decides the low end",
    (False, True): "decides the high end",
}


class Rpc(Scorer):
    has_terms = True
    rounds_outward = True

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        self.bottom, top = setup.common_bounds()
        if any(scale.continuous for scale in setup.scales):
            reason = "needs a scale of whole levels, and this one is continuous. Use mixture."
            raise setup.not_applicable(reason)
        self.levels = int(top - self.bottom) + 1
        self.range = Interval(1, self.levels)
        self.is_min_max = setup.settings.logic == "min-max"
        if pooled := pooled_importances(setup, "importance", self._importance):
            self.importances = [int(value + 0.5) for value in pooled]
        else:
            given = setup.settings.importance or {}
            self.importances = by_factor(setup, "importance", given, self._importance, self.levels)
        self.depends_on_bounds = min(self.importances) < self.levels
        self.parameters = {
            "Importance": described(setup, list(map(self.term, self.importances))),
            "Logic": setup.settings.logic,
        }

    def _importance(self, text: str) -> int:
        has_words = self.levels == len(_WORDS)
        level = _WORDS.index(fold(text)) + 1 if has_words and fold(text) in _WORDS else self.value_of(text)
        if level is None or level != int(level) or not 1 <= level <= self.levels:
            words = f", or one of: {listed(_WORDS)}" if has_words else ""
            raise ValueError(f"Give a level from 1 to {self.levels}{words}.")
        return int(level)

    def term(self, value: float) -> str:
        return f"L{value:g}"

    def value_of(self, term: str) -> float | None:
        return parse_number(fold(term).removeprefix("l"))

    def _ends(self, vector: Vector) -> list[list[float]]:
        ends = zip(*map(whole_levels, vector), strict=True)
        return [[max(rating - self.bottom, 0) + 1 for rating in ratings] for ratings in ends]

    def _criteria(self, levels: Sequence[float]) -> list[float]:
        pairs = zip(self.importances, levels, strict=True)
        if self.is_min_max:
            return [max(self.levels + 1 - importance, level) for importance, level in pairs]
        return [min(importance, level) for importance, level in pairs]

    def _code(self, levels: Sequence[float]) -> tuple[float, int]:
        code = (min if self.is_min_max else max)(self._criteria(levels))
        return code, sum(level > code for level in levels)

    def score(self, vector: Vector) -> Score:
        (low, low_above), (high, high_above) = map(self._code, self._ends(vector))
        return Score(low, high, (low_above,), (high_above,))

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        lows, highs = self._ends(vector)
        score = self.score(vector)
        rows = []
        for at, (low, high) in enumerate(zip(self._criteria(lows), self._criteria(highs), strict=True)):
            rows.append([
                symbol(self.setup.factors[at]),
                self.term(self.importances[at]),
                self.label(Score(lows[at], highs[at])),
                self.label(Score(low, high)),
                _DECIDES.get((low == score.low, high == score.high), ""),
            ])  # fmt: skip
        formula = f"max({self.levels + 1} − I, rating)" if self.is_min_max else "min(I, rating)"
        ties = joined(f"{score.low_ties[0]}", f"{score.high_ties[0]}")
        deciding = "lowest" if self.is_min_max else "highest"
        title = f"The {deciding} criterion is the RPC; ratings above it, T = {ties}"
        return [Step(title, ["Factor", "Importance I", "Rating", formula, ""], rows)]
