"""Picking the best whole assignment of columns to factors, and finding the rivals that it must not hide."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product, takewhile
from typing import NamedTuple

from fmea_cli.model.scale import DETECTION, FACTORS, SEVERITY
from fmea_cli.reading.columns.arithmetic import Product
from fmea_cli.reading.columns.factor_clues import Fit, bare_fit
from fmea_cli.reading.columns.source import YEAR, SourceColumn, together
from fmea_cli.reading.evidence import Clue
from fmea_cli.reading.weights import MARGIN

_MOST_RIVALS = 6


class Assignment(NamedTuple):
    fits: Mapping[str, Fit]
    # The sheet's arithmetic, where it confirms these columns.
    proof: tuple[Clue, ...] = ()

    @property
    def weight(self) -> float:
        return sum(clue.weight for clue in self.proof) + sum(fit.verdict.weight for fit in self.fits.values())

    @property
    def columns(self) -> dict[str, SourceColumn]:
        return {factor: fit.column for factor, fit in self.fits.items()}

    @property
    def unnamed(self) -> list[SourceColumn]:
        return [fit.column for fit in self.fits.values() if fit.verdict.rests_on("no-word")]


def several_severities(fits: Sequence[Fit]) -> list[Fit]:
    """Severities for safety, cost and so on, as one more candidate."""
    rated = [fit for fit in fits if fit.factor == SEVERITY and fit.column.profile.filled]
    rated = [fit for fit in rated if not fit.sense.has("after", "before", "former")]
    effects = [fit for fit in rated if fit.verdict.rests_on("rated-effect")]
    kinds = [fit for fit in rated if fit.is_sure] or effects
    kinds = [fit for fit in kinds if fit.column.profile.holds_figures] or kinds
    # A slip in a few cells must be refused, and not drop the column.
    kinds = [fit for fit in kinds if 2 * fit.column.profile.fitting >= fit.column.profile.figures] or kinds
    headers = {tuple(YEAR.sub("", line).strip() for line in fit.column.heading.lines) for fit in kinds}
    if len(kinds) < 2 or len(headers) < len(kinds) or any(fit.verdict.rests_on("pinned") for fit in fits):
        return []
    best = max(kinds, key=lambda fit: fit.verdict.weight).with_clues(Clue(SEVERITY, "several-severities"))
    return [best._replace(column=together([fit.column for fit in kinds]))]


def assignments(
    fits: Sequence[Fit], spare: Sequence[SourceColumn], products: Sequence[Product], factors: Sequence[str]
) -> list[Assignment]:
    """Every way to fill the factors, the best first. `spare` columns that multiply may fill `factors`."""
    multiplied = [column for column in spare if any(column in found.factors for found in products)]
    options: list[list[Fit | None]] = []
    for factor in FACTORS:
        named = sorted((fit for fit in fits if fit.factor == factor), key=lambda fit: -fit.verdict.weight)
        # A column under the factor's name that is not filled in is that factor, missing.
        unfilled = [fit for fit in named if fit.is_plain and fit.column.profile.is_empty]
        if any(fit.column.texts and not fit.sense.unknown_words for fit in unfilled):
            # Its placeholders show that it is in use, so only a header as plain may rival it.
            named = [fit for fit in named if fit.is_plain and not fit.sense.unknown_words]
        is_open = factor in factors and not unfilled
        free = [column for column in multiplied if is_open and all(column is not fit.column for fit in named)]
        unnamed = [bare_fit(column, Clue(factor, "no-word")) for column in free]
        options.append([*named[:_MOST_RIVALS], *unnamed[:_MOST_RIVALS], None])
    choices = (Assignment({fit.factor: fit for fit in choice if fit}) for choice in product(*options))
    found = [
        chosen._replace(proof=_proof(chosen, products))
        for chosen in choices
        if _is_possible(chosen, products)
    ]
    return sorted(found, key=lambda chosen: -chosen.weight)


def _is_possible(chosen: Assignment, products: Sequence[Product]) -> bool:
    columns, unnamed = set(chosen.columns.values()), chosen.unnamed
    parts = [part for fit in chosen.fits.values() for part in fit.column.sheet_columns]
    # Columns that no word names take the factors in the usual order.
    places = [column.index for column in unnamed]
    skips_ahead = chosen.columns.get(DETECTION) in unnamed and len(chosen.fits) < len(FACTORS)
    # The R of `S, P, R` is detection in Italian, but risk where it is the product of the other two.
    results = {found.result for found in products if found.factors < columns and found.share >= 0.8}
    has_result = any(set("SOD").isdisjoint(column.sense.initials[:1]) for column in results & columns)
    return len(set(parts)) == len(parts) and places == sorted(places) and not (skips_ahead or has_result)


def _proof(chosen: Assignment, products: Sequence[Product]) -> tuple[Clue, ...]:
    columns, unnamed, clues = set(chosen.columns.values()), chosen.unnamed, []
    for found in products:
        is_whole = len(found.factors) == len(FACTORS)
        # Any two numbers may be multiplied, so something must say that this is a risk.
        is_risk = is_whole or len(unnamed) < 2 or found.result.sense.has("rpn", "criticality", "risk")
        is_theirs = found.factors == columns if unnamed else found.factors <= columns
        if is_risk and is_theirs and found.result not in columns:
            name = "product-of-three" if is_whole else "product-of-two"
            clues.append(Clue("ratings", name, str(found), found.share**2))
    return tuple(sorted(clues, key=lambda clue: -clue.weight)[:1])


def find_rivals(
    ranked: Sequence[Assignment], fits: Sequence[Fit], hidden: Sequence[Fit]
) -> dict[str, list[SourceColumn | None]]:
    """For each factor that may as well be rated by another column, or by none, those to choose from."""
    best = ranked[0].columns
    rivals: dict[str, dict[SourceColumn | None, None]] = {}
    for factor, column in (*_close_rivals(ranked), *_safer_rivals(ranked[0], fits, hidden)):
        rivals.setdefault(factor, {best.get(factor): None})[column] = None
    return {factor: list(columns) for factor, columns in rivals.items()}


def _close_rivals(ranked: Sequence[Assignment]) -> Iterator[tuple[str, SourceColumn | None]]:
    best, *others = ranked
    for other in takewhile(lambda other: other.weight >= best.weight - MARGIN, others):
        for factor in FACTORS if _ratings(other) != _ratings(best) else ():
            if other.columns.get(factor) is not best.columns.get(factor):
                yield factor, other.columns.get(factor)


def _ratings(assignment: Assignment) -> set[Sequence[object]]:
    return {
        tuple(column.numbers if column.profile.holds_figures else column.cells)
        for column in assignment.columns.values()
        if not column.profile.is_empty and (column.profile.holds_ratings or column.profile.holds_codes)
    }


def _safer_rivals(
    best: Assignment, fits: Sequence[Fit], hidden: Sequence[Fit]
) -> Iterator[tuple[str, SourceColumn]]:
    """Only the sheet's arithmetic lets a loose name beat a plain one, or lower ratings beat hidden ones."""
    for factor, chosen in () if best.proof else best.fits.items():
        if not (chosen.is_plain or chosen.column.parts):
            plain = (fit for fit in fits if fit.is_plain and not fit.verdict.rests_on("probabilities"))
            yield from ((factor, fit.column) for fit in plain if fit.factor == factor)
        top = max(chosen.column.numbers, default=0)
        for fit in hidden:
            if fit.factor == factor and fit.verdict.rests_on("on-scale") and max(fit.column.numbers) > top:
                yield factor, fit.column
