"""Picking the best whole assignment of columns to factors."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import DETECTION, FACTORS, SEVERITY
from fmea_cli.reading.columns.arithmetic import Product
from fmea_cli.reading.columns.factor_clues import Fit, unnamed_fit
from fmea_cli.reading.columns.source import SourceColumn, together
from fmea_cli.reading.evidence import Clue, Verdict
from fmea_cli.reading.weights import MARGIN

_MOST_RIVALS = 6
_YEAR = regex(r"\d{4}")
_TOGETHER = "together"


class Assignment(NamedTuple):
    fits: Mapping[str, Fit]
    # The clues about the columns as a set.
    verdict: Verdict

    @property
    def weight(self) -> float:
        return self.verdict.weight + sum(fit.verdict.weight for fit in self.fits.values())

    @property
    def columns(self) -> dict[str, SourceColumn]:
        return {factor: fit.column for factor, fit in self.fits.items()}

    @property
    def unnamed(self) -> list[SourceColumn]:
        return [fit.column for fit in self.fits.values() if fit.verdict.rests_on("no-word")]


def several_severities(fits: Sequence[Fit]) -> list[Fit]:
    """Severities for safety, cost and so on, as one more candidate."""
    own = [
        fit
        for fit in fits
        if fit.factor == SEVERITY
        and (fit.is_sure or fit.verdict.rests_on("rated-effect"))
        and not (
            fit.column.is_hidden or fit.column.profile.is_empty or fit.sense.has("after", "before", "former")
        )
    ]
    own = [fit for fit in own if fit.is_sure] or own
    own = [fit for fit in own if fit.column.profile.holds_figures] or own
    own = [fit for fit in own if _is_mostly_on_scale(fit.column)] or own
    headers = {tuple(_YEAR.sub("", line).strip() for line in fit.column.heading.lines) for fit in own}
    if len(own) < 2 or len(headers) < len(own) or any(fit.verdict.rests_on("pinned") for fit in fits):
        return []
    best = max(own, key=lambda fit: fit.verdict.weight)
    verdict = Verdict(SEVERITY, (*best.verdict.clues, Clue(SEVERITY, "several-severities")))
    return [Fit(together([fit.column for fit in own]), verdict, best.sense)]


def _is_mostly_on_scale(column: SourceColumn) -> bool:
    """A slip in a few cells must be refused, and not drop the column."""
    return 2 * column.profile.fitting >= column.profile.figures


def assignments(
    fits: Sequence[Fit],
    spare: Sequence[SourceColumn],
    products: Sequence[Product],
    open_factors: Sequence[str],
) -> list[Assignment]:
    """Every way to fill the factors, the best first. `spare` columns may fill the `open_factors`."""
    multiplied = [column for column in spare if any(column in one.factors for one in products)]
    options: list[list[Fit | None]] = []
    for factor in FACTORS:
        named = sorted((fit for fit in fits if fit.factor == factor), key=lambda fit: -fit.verdict.weight)
        taken = {fit.column for fit in named}
        free = [column for column in multiplied if column not in taken] if factor in open_factors else []
        options.append(
            [*named[:_MOST_RIVALS], *(unnamed_fit(one, factor) for one in free[:_MOST_RIVALS]), None]
        )
    found = []
    for choice in product(*options):
        chosen = Assignment({fit.factor: fit for fit in choice if fit}, Verdict(_TOGETHER))
        if _is_possible(chosen):
            clues = (*_arithmetic(chosen, products), *_results_among(chosen, products))
            found.append(chosen._replace(verdict=Verdict(_TOGETHER, clues)))
    return sorted(found, key=lambda one: -one.weight)


def close_rivals(ranked: Sequence[Assignment]) -> dict[str, list[SourceColumn | None]]:
    """For each factor that a close runner-up would rate differently, the columns to choose from."""
    best = ranked[0].columns
    rivals: dict[str, dict[SourceColumn | None, None]] = {}
    for other in ranked[1:]:
        if other.weight < ranked[0].weight - MARGIN:
            break
        if _ratings(other) != _ratings(ranked[0]):
            for factor in FACTORS:
                if best.get(factor) is not other.columns.get(factor):
                    rivals.setdefault(factor, {best.get(factor): None})[other.columns.get(factor)] = None
    return {factor: list(columns) for factor, columns in rivals.items()}


def _ratings(assignment: Assignment) -> set[Sequence[object]]:
    columns = assignment.columns.values()
    return {
        tuple(column.numbers if column.profile.holds_figures else column.cells)
        for column in columns
        if not column.profile.is_empty and (column.profile.holds_ratings or column.profile.holds_codes)
    }


def _is_possible(chosen: Assignment) -> bool:
    """Columns that no word names take the factors in the usual order."""
    parts = [part for column in chosen.columns.values() for part in column.parts or (column,)]
    places = [column.index for column in chosen.unnamed]
    skips_ahead = chosen.columns.get(DETECTION) in chosen.unnamed and len(chosen.fits) < len(FACTORS)
    return len(set(parts)) == len(parts) and places == sorted(places) and not skips_ahead


def _arithmetic(chosen: Assignment, products: Sequence[Product]) -> list[Clue]:
    columns, unnamed = set(chosen.columns.values()), chosen.unnamed
    clues = [
        Clue(
            _TOGETHER,
            "product-of-three" if len(one.factors) == 3 else "product-of-two",
            str(one),
            one.share**2,
        )
        for one in products
        if (one.factors == columns if unnamed else one.factors <= columns)
        and one.result not in columns
        # Any two numbers may be multiplied, so something must say that this is a risk.
        and (len(one.factors) == 3 or len(unnamed) < 2 or one.result.own.has("rpn", "criticality", "risk"))
    ]
    return sorted(clues, key=lambda clue: -clue.weight)[:1]


def _results_among(chosen: Assignment, products: Sequence[Product]) -> Iterator[Clue]:
    """The R of `S, P, R` is detection in Italian, but risk where it is the product of the other two."""
    columns = set(chosen.columns.values())
    for one in products:
        is_plain = one.result.own.initials[:1] in (("S",), ("O",), ("D",))
        if one.result in columns and one.factors < columns and one.share >= 0.8 and not is_plain:
            yield Clue(_TOGETHER, "is-the-product")
        elif one.factors < columns and any(
            not column.profile.figures and column.profile.prose for column in columns - one.factors
        ):
            yield Clue(_TOGETHER, "beside-the-product")
