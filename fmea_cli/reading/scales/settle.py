"""Settling the scale, from what the user chose and what the worksheet states."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from fmea_cli.model.diagnostics import Diagnostic, Level, refusal
from fmea_cli.model.rating import Interval
from fmea_cli.model.scale import FACTORS, FactorScale, Scale, bare_name, symbol
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold, listed
from fmea_cli.reading.scales.direction import check_direction, inversion
from fmea_cli.reading.scales.labels import grade_levels, legend_levels, without_twins
from fmea_cli.reading.scales.stated import RatedColumn
from fmea_cli.reading.scales.statements import Statement
from fmea_cli.reading.tables.found import FoundTable

# The tops that an inverted factor is taken to have when none is stated.
_USUAL_TOPS = (4, 5, 10)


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
    base, is_chosen = settings.scale, "scale" in settings.origins
    inverted = {rated: inversion(rated) for rated in columns}
    if not is_chosen:
        check_direction(columns, inverted)
    factors, sources, stated, diagnostics, has_own_bands = dict(base.factors), list[str](), set(), [], False
    for factor in FACTORS:
        own = [rated for rated in columns if rated.factor == factor]
        scale = base.of(factor)
        source = next(filter(None, (inverted[rated] for rated in own)), None)
        if is_chosen:
            diagnostics += _overruled(own, source, settings)
        elif own:
            statement = _stated_bounds(own) if trusts_bounds else None
            bounds = statement.bounds if statement else _guessed_bounds(own, columns) if source else None
            if (bounds and bounds != scale.bounds) or source:
                scale = FactorScale(bounds or scale.bounds, is_inverted=bool(source))
            stated |= {factor} if statement else set()
            sources += filter(None, (statement and statement.source, source))
            diagnostics += _mirrored(own[0], source, scale) if source else ()
        factors[factor], is_guessed = _with_words(scale, own, is_chosen)
        has_own_bands |= is_guessed
    is_changed = any(factors[factor].direction != base.of(factor).direction for factor in FACTORS)
    if is_changed and len(used := {factors[rated.factor].direction for rated in columns}) == 1:
        # A factor with no column would otherwise keep ten points, and spoil the scale's name.
        absent = set(FACTORS) - {rated.factor for rated in columns}
        factors |= {factor: replace(factors[columns[0].factor], levels=()) for factor in absent if used}
    settled = (
        Scale(bare_name(factors, base.other), factors, base.other)
        if is_changed
        else replace(base, factors=factors)
    )
    origin = (
        (settings.origins["scale"] or "--scale")
        if is_chosen
        else listed(dict.fromkeys(sources), 3) or "the default"
    )
    return SettledScale(settled, origin, frozenset(stated), diagnostics, has_own_bands)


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
    prefixes = scale.prefixes.union(*(rated.cells.prefixes for rated in columns))
    if (is_chosen and scale.levels) or not any(
        rated.cells.words or rated.cells.has_numerals for rated in columns
    ):
        return replace(scale, prefixes=prefixes), False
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
    return replace(scale, levels=without_twins([*explained, *own]), prefixes=prefixes), is_guessed


def _mirrored(rated: RatedColumn, source: str, scale: FactorScale) -> list[Diagnostic]:
    low, high = scale.bounds
    message = (
        f"by {source}, {low} is the worst {rated.factor}. It is mirrored, so that {low} counts as {high} and "
        f"{high} as {low}. If that is wrong, add --scale {symbol(rated.factor)}={low}-{high}."
    )
    return [Diagnostic("warning", "reversed-scale", message, rated.table.file, rated.table.sheet)]


def _overruled(columns: Sequence[RatedColumn], source: str | None, settings: Settings) -> list[Diagnostic]:
    """A flag is meant for this file. A scale in `fmea.yaml` may be meant for its neighbours."""
    if not source or not any(rated.cells.numbers for rated in columns):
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
