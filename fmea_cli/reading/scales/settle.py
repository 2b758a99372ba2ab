"""Settling the scale, from what the user chose and what the worksheet states."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from fmea_cli.config.scale_file import bundled_scale
from fmea_cli.model.diagnostics import Diagnostic, Level, refusal
from fmea_cli.model.rating import Interval
from fmea_cli.model.scale import FACTORS, SEVERITY, FactorScale, Scale, bare_name, symbol
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import listed
from fmea_cli.reading.scales.direction import check_direction, inversion
from fmea_cli.reading.scales.labels import with_labels
from fmea_cli.reading.scales.stated import RatedColumn
from fmea_cli.reading.scales.statements import Statement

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
    factors = [factor for factor in FACTORS if any(rated.factor == factor for rated in columns)]
    by_factor = {factor: [rated for rated in columns if rated.factor == factor] for factor in factors}
    inversions = {rated: inversion(rated) for rated in columns}
    inverted = {rated.factor: source for rated, source in inversions.items() if source}
    base, is_chosen, stated = settings.scale, "scale" in settings.origins, dict[str, Statement]()
    scales = {factor: base.of(factor) for factor in factors}
    if is_chosen:
        origin = settings.origins["scale"] or "--scale"
    else:
        check_direction(inversions)
        stated = _statements(by_factor) if trusts_bounds else {}
        sources = [*(statement.source for statement in stated.values()), *inverted.values()]
        origin = listed(dict.fromkeys(sources), 3) or "the default"
        for factor, usual in scales.items():
            bounds = stated[factor].bounds if factor in stated else None
            if not bounds and _has_military_categories(by_factor[factor], factor in inverted):
                scales[factor] = bundled_scale("mil-std-1629a").of(SEVERITY)
            elif factor in inverted:
                scales[factor] = FactorScale(bounds or _guessed_bounds(factor, columns), is_inverted=True)
            elif bounds and bounds != usual.bounds:
                scales[factor] = FactorScale(bounds)
    notes = [
        note
        for factor, source in inverted.items()
        for note in _direction_notes(by_factor[factor], source, scales[factor], settings)
    ]
    labelled = {factor: with_labels(scales[factor], by_factor[factor], is_chosen) for factor in factors}
    whole = {**base.factors, **{factor: scale for factor, (scale, _) in labelled.items()}}
    scale = replace(base, factors=whole)
    if any(scales[factor] is not base.of(factor) for factor in factors):
        if len({scales[factor].direction for factor in factors}) == 1:
            # A factor with no column goes with the others.
            whole |= {factor: scales[factors[0]] for factor in FACTORS if factor not in factors}
        scale = Scale(bare_name(whole, base.other), whole, base.other)
    return SettledScale(scale, origin, frozenset(stated), notes, any(guess for _, guess in labelled.values()))


def _has_military_categories(columns: Sequence[RatedColumn], is_inverted: bool) -> bool:
    """A criticality analysis has four severities, whether they are typed as numerals or as words."""
    is_counted = is_inverted or not any(rated.cells.numbers or rated.cells.has_numerals for rated in columns)
    return is_counted and all(
        rated.factor == SEVERITY and rated.table.layout.is_criticality for rated in columns
    )


def _statements(by_factor: ByFactor) -> dict[str, Statement]:
    """What bounds each factor. Where two agree, they hold for a third whose ratings fit them."""
    stated = {factor: found for factor, columns in by_factor.items() if (found := _stated_bounds(columns))}
    shared = list(stated.values())
    if len(shared) == 2 and (bounds := shared[0].bounds) and bounds == shared[1].bounds:
        for factor, columns in by_factor.items():
            if all(number <= bounds.high for rated in columns for number in rated.cells.numbers):
                stated.setdefault(factor, shared[0])
    return stated


def _stated_bounds(columns: Sequence[RatedColumn]) -> Statement | None:
    """The nearest statement. Tables that state different bounds cannot be ranked together."""
    first, tables = None, set()
    for rated in columns:
        # Letters bound only a column that uses them.
        usable = (found for found in rated.statements if not (found.is_lettered and rated.cells.numbers))
        statement = next((found for found in usable if found.bounds), None)
        if statement and rated.table not in tables:
            tables.add(rated.table)
            first = first or statement
            if first.bounds != statement.bounds:
                message = (
                    f"the {rated.factor} runs {statement.bounds} here and {first.bounds} in another table, "
                    "so they cannot be ranked together. "
                    "Choose one with --sheet, or name the scale of both with --scale."
                )
                raise refusal("ambiguous-scale", message, rated.table.file, rated.table.sheet)
    return first


def _guessed_bounds(factor: str, columns: Sequence[RatedColumn]) -> Interval:
    """Mirroring needs a top. Categories usually number four; other ratings go as far as their neighbours."""
    cells = [rated.cells for rated in columns if rated.factor == factor]
    categories = [anchor.band.high for typed in cells for anchor in typed.statement.anchors]
    cells = cells if categories else [rated.cells for rated in columns]
    highest = max([0, *categories, *(number for typed in cells for number in typed.numbers)])
    return Interval(1, 4 if categories and highest <= 4 else 5 if highest <= 5 else 10)


def _direction_notes(
    columns: Sequence[RatedColumn], source: str, scale: FactorScale, settings: Settings
) -> Iterator[Diagnostic]:
    """For a factor whose worst is said to come first."""
    (low, high), factor, table = scale.bounds, columns[0].factor, columns[0].table
    falling, rising = f"{symbol(factor)}={high}-{low}", f"{symbol(factor)}={low}-{high}"
    message = f"by {source}, {low} is the worst {factor}"
    is_overruled = not scale.is_inverted and any(rated.cells.numbers for rated in columns)
    if "scale" not in settings.origins:
        message += (
            f". It is mirrored, so that {low} counts as {high} and {high} as {low}. "
            f"If that is wrong, add --scale {rising}."
        )
        yield Diagnostic("warning", "reversed-scale", message, table.file, table.sheet)
    elif is_overruled and "=" not in settings.scale.name:
        message += (
            f", but on the scale {settings.scale.description} {high} is. "
            f"Give the scale as {falling} to follow the worksheet, or as {rising} to overrule it."
        )
        # A flag is meant for this file. A scale in fmea.yaml may be meant for its neighbours.
        level: Level = "warning" if settings.was_given("scale") else "error"
        yield Diagnostic(level, "reversed-scale", message, table.file, table.sheet)
