"""The generalized mixture operator: a weighted mean in which a high rating weighs more."""

from collections.abc import Sequence
from math import sqrt

from fmea_cli.methods.by_factor import by_factor, described, pooled_importances
from fmea_cli.methods.scorer import Score, Scorer, Setup, Step
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.rating import Interval, Vector, denoised
from fmea_cli.model.scale import symbol
from fmea_cli.model.table import Subject
from fmea_cli.model.text import fold, listed, number

_BETA, _GAMMA = 1.5, 0.7
# Triangles, taken at their centroids.
_WORDS = {
    "very low": (0, 0.1, 0.25),
    "low": (0.15, 0.3, 0.45),
    "moderate": (0.35, 0.5, 0.65),
    "high": (0.55, 0.7, 0.85),
    "very high": (0.75, 0.9, 1),
}
_SHORT = {"vl": "very low", "l": "low", "m": "moderate", "medium": "moderate", "h": "high", "vh": "very high"}


def _importance(text: str) -> float:
    word = fold(text.replace("-", " ").replace("_", " "))
    if triangle := _WORDS.get(_SHORT.get(word, word)):
        return sum(triangle) / 3
    value = parse_number(text.removesuffix("%"))
    if value is None or value < 0:
        raise ValueError(f"mixture takes a number from 0 up, or one of: {listed(_WORDS)}.")
    return value / 100 if text.endswith("%") else value


class Mixture(Scorer):
    range = Interval(0, 1)
    depends_on_bounds = True

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        settings = setup.settings
        self.beta = _BETA if settings.beta is None else settings.beta
        self.gamma = _GAMMA if settings.gamma is None else settings.gamma
        self._check_shape()
        self.bounds = [scale.bounds for scale in setup.scales]
        pooled = pooled_importances(setup, "weights", _importance)
        self.importances = pooled or [1.0] * len(setup.factors)
        if settings.weights and not pooled:
            if settings.weights.order:
                message = "mixture needs a value for each factor, such as S=0.8,O=0.5,D=0.3."
                raise settings.fault("weights", message)
            self.importances = by_factor(setup, "weights", settings.weights.values, _importance)
        if not any(self.importances):
            raise settings.fault("weights", "at least one importance must be above 0.")
        weights = described(setup, list(map(number, self.importances)))
        self.parameters = {"Weights": weights, "Beta": number(self.beta), "Gamma": number(self.gamma)}

    def _check_shape(self) -> None:
        """Beyond these bounds a higher rating could lower the score."""
        beta, gamma, fault = self.beta, self.gamma, self.setup.settings.fault
        if not 0 <= gamma <= 1:
            raise fault("gamma", f"{number(gamma)} is not allowed. Give a number from 0 to 1.")
        highest = 1 + gamma if gamma <= 0.5 else gamma + 2 * sqrt(gamma * (1 - gamma))
        if not gamma <= beta <= highest + 1e-9:
            allowed = f"With gamma {number(gamma)}, beta must be from {number(gamma)} to {number(highest)}."
            raise fault("beta", f"{number(beta)} is not allowed. {allowed}")

    def _ends(self, vector: Vector) -> list[list[float]]:
        pairs = list(zip(vector, self.bounds, strict=True))
        return [
            [max(rating.expected[end] - low, 0) / (high - low) for rating, (low, high) in pairs]
            for end in (0, 1)
        ]

    def _weights(self, satisfactions: Sequence[float]) -> list[float]:
        raw = [
            importance * (1 + (self.beta - self.gamma) * x + self.gamma * x * x)
            for importance, x in zip(self.importances, satisfactions, strict=True)
        ]
        total = sum(raw)
        return [weight / total for weight in raw]

    def score(self, vector: Vector) -> Score:
        low, high = (
            denoised(sum(weight * x for weight, x in zip(self._weights(end), end, strict=True)))
            for end in self._ends(vector)
        )
        return Score(low, high)

    def term(self, value: float) -> str:
        return number(value, 3)

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        lows, highs = self._ends(vector)
        at_low, at_high, rows = self._weights(lows), self._weights(highs), []
        for at, factor in enumerate(self.setup.factors):
            rating = self.label(Score(lows[at], highs[at]))
            weight = " / ".join(dict.fromkeys((self.term(at_low[at]), self.term(at_high[at]))))
            rows.append([symbol(factor), self.term(self.importances[at]), rating, weight])
        title = f"Weighted mean, with β = {number(self.beta)} and γ = {number(self.gamma)}"
        return [Step(title, ["Factor", "Importance", "Rating from 0 to 1", "Effective weight"], rows)]
