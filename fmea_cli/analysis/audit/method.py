"""Checking a method over its whole scale for boundary conditions and monotonicity."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, islice, pairwise, product

from fmea_cli.analysis.audit.ranking import MOST_LISTED, Audit, Verdict, Violation, independence_breaches
from fmea_cli.methods.scorer import Score, Scorer
from fmea_cli.methods.table import check_options_are_used, find_method
from fmea_cli.model.rating import between, exactly
from fmea_cli.model.scale import FACTORS
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import number
from fmea_cli.ranking.ranker import find_order, set_up

Point = tuple[float, ...]
_MOST_POINTS = 20_000


def audit_model(settings: Settings, strong: bool) -> Audit:
    """With `strong`, a step up that leaves the score as it was is a breach too."""
    method, order = find_method(settings), find_order(settings)
    check_options_are_used(settings, [settings.method])
    if not method.scorer.needs_ratings or method.scorer.factors_of(FACTORS) != FACTORS:
        message = f"{settings.method} has no grid of ratings to try. Name a worksheet to audit its scores."
        raise settings.fault("method", message)
    if settings.was_given("tolerance"):
        raise settings.fault("tolerance", "it widens a worksheet's ratings. Name a worksheet.")
    factors = FACTORS + (settings.factor if "factor" in method.options else ())
    scorer = method.scorer(set_up(settings, factors, (), None))
    axes = [_thinned(scale.steps(), int(_MOST_POINTS ** (1 / len(factors)))) for scale in scorer.setup.scales]
    points = list(product(*axes))
    vectors = [tuple(map(exactly, point)) for point in points]
    scores = dict(zip(points, scorer.score_vectors(vectors), strict=True))

    steps = list(_steps(points, axes))
    falls = [(a, b) for a, b in steps if scores[b].low < scores[a].low or scores[b].high < scores[a].high]
    flat = [(a, b) for a, b in steps if scores[b][:2] == scores[a][:2]]
    ends = list(_boundary_breaches(scorer, scores, points[0], points[-1]))
    breaches = falls + flat if strong else falls
    listed = [_step_violation(scorer, scores, *step) for step in breaches[:MOST_LISTED]]

    def verdict(name: str, found: Sequence[tuple[Point, Point]], how: str) -> Verdict:
        example = f", such as: {_step_violation(scorer, scores, *found[0]).message}" if found else ""
        return Verdict(name, not found, f"{len(found):,} of {len(steps):,} single steps up {how}{example}")

    span = f"scores run from {scorer.label(scores[points[0]])} to {scorer.label(scores[points[-1]])}"
    verdicts = [
        Verdict("boundary conditions", not ends, span),
        verdict("monotonicity", falls, "lower the score"),
        verdict("strong monotonicity", flat + falls, "do not raise the score"),
    ]
    dependent = []
    if settings.was_given("order"):
        dependent = list(islice(_dependence(scorer, axes, order), MOST_LISTED))
        verdicts.append(Verdict("independence", not dependent, "over every range of severity"))
    return Audit(None, settings.method, order, verdicts, ends + listed + dependent, tuple(scorer.diagnostics))


def _thinned(steps: list[float], most: int) -> list[float]:
    if len(steps) <= most:
        return steps
    return [steps[round(at * (len(steps) - 1) / (most - 1))] for at in range(most)]


def _steps(points: Sequence[Point], axes: Sequence[list[float]]) -> Iterator[tuple[Point, Point]]:
    following = [dict(pairwise(axis)) for axis in axes]
    for point in points:
        for at, value in enumerate(point):
            if value in following[at]:
                yield point, (*point[:at], following[at][value], *point[at + 1 :])


def _name(point: Point) -> str:
    return f"({', '.join(map(number, point))})"


def _step_violation(scorer: Scorer, scores: Mapping[Point, Score], lower: Point, higher: Point) -> Violation:
    first, second = (f"{_name(point)} scores {scorer.label(scores[point])}" for point in (lower, higher))
    factors = ", ".join(scorer.symbols)
    return Violation("monotonicity", (_name(lower), _name(higher)), f"({factors}) = {first}, and {second}.")


def _boundary_breaches(
    scorer: Scorer, scores: Mapping[Point, Score], bottom: Point, top: Point
) -> Iterator[Violation]:
    for end, (point, word) in enumerate(((bottom, "lowest"), (top, "highest"))):
        if scores[point][end] != scorer.range[end]:
            message = (
                f"Boundary condition: {_name(point)} scores {scorer.label(scores[point])}, "
                f"not the {word} score, {scorer.term(scorer.range[end])}."
            )
            yield Violation("monotonicity", (_name(point),), message)


def _dependence(scorer: Scorer, axes: Sequence[list[float]], order: str) -> Iterator[Violation]:
    rest = tuple(exactly(axis[0]) for axis in axes[1:])
    ranges = [between(low, high) for low, high in combinations(axes[0], 2)]
    scores = scorer.score_vectors([(rating, *rest) for rating in ranges])
    names = {score: [f"S {rating}"] for score, rating in zip(scores, ranges, strict=True)}
    return independence_breaches(names, order, scorer.label)
