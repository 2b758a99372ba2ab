"""Settling the scale, from what the user chose and what the worksheet states."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from fmea_cli.config.scale_file import bundled_scale
from fmea_cli.model.diagnostics import Diagnostic, Level, refusal
from fmea_cli.model.rating import Interval
from fmea_cli.model.scale import FACTORS, SEVERITY, FactorScale, Scale, bare_name, symbol
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold, listed
from fmea_cli.reading.scales.direction import check_direction, inversion
from fmea_cli.reading.scales.labels import grade_levels, legend_levels, without_twins
from fmea_cli.reading.scales.stated import RatedColumn
from fmea_cli.reading.scales.statements import Statement
from fmea_cli.reading.tables.found import FoundTable

# The tops that an inverted factor is taken to have when none is stated.
_USUAL_TOPS = (4, 5, 10)

ByFactor = Mapping[str, Sequence[RatedColumn]]


class SettledScale(NamedTuple):
    scale: Scale
    # Where it came from.
    source: str
    # The factors whose bounds the worksheet states.
    stated: frozenset[str] = frozenset()
    diagnostics: Sequence[Diagnostic] = ()
    # Whether plain words were given bands that nothing in the worksheet confirms.
    has_own_bands: bool = False


def settle_scale(
    columns: Sequence[RatedColumn], settings: Settings, trusts_bounds: bool = True
) -> SettledScale:
    """`settings.scale` is the default unless the user chose one."""
    by_factor = {
        factor: own for factor in FACTORS if (own := [one for one in columns if one.factor == factor])
    }
    inverted = {rated: inversion(rated) for rated in columns}
    inversions = {rated.factor: source for rated, source in inverted.items() if source}
    if "scale" in settings.origins:
        scales = {factor: settings.scale.of(factor) for factor in by_factor}
        diagnostics = [
            one
            for factor, source in inversions.items()
            for one in _overruled(by_factor[factor], source, settings)
        ]
        return _settled(scales, by_factor, settings, settings.origins["scale"] or "--scale", diagnostics)

    check_direction(columns, inverted)
    stated = _statements(by_factor) if trusts_bounds else {}
    scales = {}
    for factor, own in by_factor.items():
        usual = settings.scale.of(factor)
        bounds = (
            stated[factor].bounds
            if factor in stated
            else _guessed_bounds(own, columns)
            if factor in inversions
            else None
        )
        is_usual = bounds in (None, usual.bounds) and factor not in inversions
        scales[factor] = (
            usual if is_usual else FactorScale(bounds or usual.bounds, is_inverted=factor in inversions)
        )
    if SEVERITY not in stated and _has_military_categories(
        by_factor.get(SEVERITY, ()), inversions.get(SEVERITY)
    ):
        scales[SEVERITY] = bundled_scale("mil-std-1629a").of(SEVERITY)
    sources = dict.fromkeys([*(one.source for one in stated.values()), *inversions.values()])
    diagnostics = [
        _mirrored(by_factor[factor][0], source, scales[factor]) for factor, source in inversions.items()
    ]
    settled = _settled(scales, by_factor, settings, listed(sources, 3) or "the default", diagnostics)
    return settled._replace(stated=frozenset(stated))


def _settled(
    scales: Mapping[str, FactorScale],
    by_factor: ByFactor,
    settings: Settings,
    source: str,
    diagnostics: Sequence[Diagnostic],
) -> SettledScale:
    base = settings.scale
    worded = {
        factor: _with_words(scale, by_factor[factor], "scale" in settings.origins)
        for factor, scale in scales.items()
    }
    factors = {**base.factors, **{factor: scale for factor, (scale, _) in worded.items()}}
    has_own_bands = any(is_guessed for _, is_guessed in worded.values())
    if all(scale is base.of(factor) for factor, scale in scales.items()):
        return SettledScale(replace(base, factors=factors), source, frozenset(), diagnostics, has_own_bands)
    if len({scale.direction for scale in scales.values()}) == 1:
        # A factor with no column goes with the others.
        factors |= {factor: next(iter(scales.values())) for factor in FACTORS if factor not in scales}
    return SettledScale(
        Scale(bare_name(factors, base.other), factors, base.other),
        source,
        frozenset(),
        diagnostics,
        has_own_bands,
    )


def _has_military_categories(columns: Sequence[RatedColumn], inversion: str | None) -> bool:
    """A criticality analysis has four, whether they are typed as numerals or as words."""
    is_counted = inversion or not any(rated.cells.numbers or rated.cells.has_numerals for rated in columns)
    return bool(columns and is_counted) and all(rated.table.layout.is_criticality for rated in columns)


def _statements(by_factor: ByFactor) -> dict[str, Statement]:
    """What bounds each factor. Where two agree, they hold for a third whose ratings fit them."""
    stated = {factor: statement for factor, own in by_factor.items() if (statement := _stated_bounds(own))}
    shared = list(stated.values())
    if len(shared) == 2 and (bounds := shared[0].bounds) and bounds == shared[1].bounds:
        for factor, own in by_factor.items():
            if all(number <= bounds.high for rated in own for number in rated.cells.numbers):
                stated.setdefault(factor, shared[0])
    return stated


def _stated_bounds(columns: Sequence[RatedColumn]) -> Statement | None:
    """The nearest statement. Tables that state different bounds cannot be ranked together."""
    by_table: dict[FoundTable, Statement] = {}
    for rated in columns:
        # Letters bound only a column that uses them.
        usable = (
            one for one in rated.statements if one.bounds and (_is_numbered(one) or not rated.cells.numbers)
        )
        if statement := next(usable, None):
            by_table.setdefault(rated.table, statement)
    found = list(by_table.items())
    for (_, first), (table, other) in pairwise(found):
        if first.bounds != other.bounds:
            message = (
                f"the {columns[0].factor} runs {other.bounds} here and {first.bounds} in another "
                "table, so they "
                "cannot be ranked together. Choose one with --sheet, or name the scale of both with --scale."
            )
            raise refusal("ambiguous-scale", message, table.file, table.sheet)
    return found[0][1] if found else None


def _is_numbered(statement: Statement) -> bool:
    return not any(anchor.code for anchor in statement.anchors)


def _guessed_bounds(own: Sequence[RatedColumn], columns: Sequence[RatedColumn]) -> Interval:
    """Mirroring needs a top. Categories usually number four; other ratings go as far as their neighbours."""
    is_categorised = any(rated.cells.statement.anchors for rated in own)
    levels = [
        level
        for rated in (own if is_categorised else columns)
        for level in (*rated.cells.numbers, *(anchor.band.high for anchor in rated.cells.statement.anchors))
    ]
    tops = _USUAL_TOPS[not is_categorised :]
    return Interval(1, next((top for top in tops if top >= max(levels, default=0)), tops[-1]))


def _with_words(
    scale: FactorScale, columns: Sequence[RatedColumn], is_chosen: bool
) -> tuple[FactorScale, bool]:
    """The scale with levels for the columns' words, and whether any of those is only our own reading."""
    numbers = {number for rated in columns for number in rated.cells.numbers}
    has_rates = any(rated.cells.has_rates for rated in columns)
    scale = replace(
        scale,
        prefixes=scale.prefixes.union(*(rated.cells.prefixes for rated in columns)),
        has_slashed_rates=any(rated.cells.has_slashed_rates for rated in columns),
        has_probabilities=max(numbers, default=0) == 1
        and (has_rates or any(0 < number < 1 for number in numbers)),
        prompts=frozenset().union(*(rated.prompts for rated in columns)),
    )
    if (is_chosen and scale.levels) or not any(
        rated.cells.words or rated.cells.has_numerals for rated in columns
    ):
        return scale, any(rated.cells.has_rates for rated in columns)
    explained, graded = list(legend_levels(columns, scale)), grade_levels(columns, scale)
    plain = {fold(label) for level in graded for label in level.labels}
    words = {fold(word) for rated in columns for word in rated.cells.words}
    # Among numbers, or beside a label that only the default scale has, a word is one of its labels too.
    is_labelled = any(rated.cells.numbers for rated in columns) or not (words - plain).isdisjoint(
        scale.by_label
    )
    own = [*scale.levels, *graded] if is_labelled else graded or list(scale.levels)
    known = {fold(label) for level in explained for label in level.labels}
    is_guessed = any(fold(label) in words - known for level in own for label in level.labels)
    return replace(scale, levels=without_twins([*explained, *own])), is_guessed


def _mirrored(rated: RatedColumn, source: str, scale: FactorScale) -> Diagnostic:
    low, high = scale.bounds
    message = (
        f"by {source}, {low} is the worst {rated.factor}. It is mirrored, so that {low} counts as {high} and "
        f"{high} as {low}. If that is wrong, add --scale {symbol(rated.factor)}={low}-{high}."
    )
    return Diagnostic("warning", "reversed-scale", message, rated.table.file, rated.table.sheet)


def _overruled(columns: Sequence[RatedColumn], source: str, settings: Settings) -> list[Diagnostic]:
    """A flag is meant for this file. A scale in `fmea.yaml` may be meant for its neighbours."""
    if not any(rated.cells.numbers for rated in columns):
        return []
    rated, scale = columns[0], settings.scale.of(columns[0].factor)
    if scale.is_inverted or "=" in settings.scale.name:
        return []
    low, high = scale.bounds
    name = symbol(rated.factor)
    message = (
        f"by {source}, {low} is the worst {rated.factor}, "
        f"but on the scale {settings.scale.description} {high} is. "
        f"Give the scale as {name}={high}-{low} to follow the worksheet, "
        f"or as {name}={low}-{high} to overrule it."
    )
    level: Level = "warning" if settings.was_given("scale") else "error"
    return [Diagnostic(level, "reversed-scale", message, rated.table.file, rated.table.sheet)]
