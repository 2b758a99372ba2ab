"""The rating columns of a table: the first set, the set after the actions, and each member's."""

from collections.abc import Mapping, Sequence
from dataclasses import field

from fmea_cli.model.records import record
from fmea_cli.model.scale import FACTORS
from fmea_cli.model.settings import Settings
from fmea_cli.reading.columns.arithmetic import Product, find_products
from fmea_cli.reading.columns.assignment import Assignment, assignments, close_rivals, several_severities
from fmea_cli.reading.columns.factor_clues import Fit, may_hold_ratings, named_fits, rates_monitoring
from fmea_cli.reading.columns.members import member_columns
from fmea_cli.reading.columns.pins import Pins
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.columns.stages import AFTER, says_after, stages
from fmea_cli.reading.evidence import Clue, Verdict

ByFactor = Mapping[str, SourceColumn]


@record
class RatingColumns:
    # By member; the one key is None when the sheet has no column per member.
    first: Mapping[str | None, ByFactor]
    after: ByFactor = field(default_factory=dict)
    assigned: ByFactor = field(default_factory=dict)
    # Each of those columns' role, as `--column` names it, with the clues.
    verdicts: Mapping[SourceColumn, Verdict] = field(default_factory=dict)
    # Factors that a close runner-up would rate by another column, or by none.
    rivals: Mapping[str, Sequence[SourceColumn | None]] = field(default_factory=dict)
    products: Sequence[Product] = ()
    # The first ratings that only the arithmetic found.
    unnamed: Sequence[SourceColumn] = ()
    are_headed_after: bool = False
    after_msr: SourceColumn | None = None

    @property
    def lead(self) -> ByFactor:
        return max(self.first.values(), key=len)


def choose_ratings(
    columns: Sequence[SourceColumn], pins: Pins, barriers: Sequence[int], settings: Settings
) -> RatingColumns:
    """`columns` are those that the user has not named; `barriers` the places of results and actions."""
    fits = _set_apart(named_fits(columns), columns)
    fits += [_pinned(column, factor) for factor in FACTORS if (column := pins.get(factor))]
    rated = {fit.factor for fit in fits if not fit.sense.has("assigned")}
    # With no leaves to stand in for, "Assigned severity" is simply the severity.
    by_hand = [fit for fit in fits if fit.sense.has("assigned") and fit.factor in rated]
    fits = sorted((fit for fit in fits if fit not in by_hand), key=lambda fit: fit.column.index)
    assigned = _with_pins({fit.factor: fit for fit in by_hand}, "assigned", pins)

    marked = [fit for fit in fits if not says_after(fit)]
    if not pins.keys() & FACTORS and (members := member_columns(marked, settings)):
        verdicts = {fit.column: fit.verdict for own in members.values() for fit in own.values()}
        team: dict[str | None, ByFactor] = {name: _columns(own) for name, own in members.items()}
        return RatingColumns(team, {}, _columns(assigned), verdicts | _verdicts(assigned, "assigned-"))

    staged = list(zip(fits, stages(fits, barriers), strict=True))
    first = [
        fit
        for fit, stage in staged
        if fit.verdict.rests_on("pinned") or (stage.kind != AFTER and fit.factor not in pins)
    ]
    later = [_staged(fit, stage) for fit, stage in staged if stage.kind == AFTER and fit not in first]
    # A "Severity category" beyond the RPN puts the severity in other terms, and does not rate it again.
    later = [
        fit
        for fit in later
        if fit.column.profile.holds_figures or not fit.verdict.rests_on("qualified") or says_after(fit)
    ]
    first += several_severities(first)
    later += several_severities(later)
    taken = {fit.column for fit in (*later, *by_hand)}
    spare = [column for column in columns if column not in taken and may_hold_ratings(column)]
    numeric = [
        fit.column for fit in first if fit.column.profile.holds_figures or fit.column.profile.holds_codes
    ]
    results = [*columns, *filter(None, [pins.get("rpn")])]
    products = find_products(list(dict.fromkeys([*numeric, *spare])), results)

    end = _end_of_first_set(first, products)
    open_factors = [factor for factor in FACTORS if factor not in pins]
    ranked = assignments(first, [column for column in spare if column.index < end], products, open_factors)
    best = ranked[0]
    # A supplement for monitoring beside a design FMEA is another analysis, and no second rating of this one.
    is_monitored = [
        any(rates_monitoring(fit.column, True) for fit in own) for own in (best.fits.values(), later)
    ]
    later = [fit for fit in later if fit.factor in best.fits and is_monitored != [False, True]]
    beyond = [column for column in spare if column.index > end and best.unnamed]
    after = _with_pins(_explained(assignments(later, beyond, products, list(best.fits))[0]), "after", pins)
    return RatingColumns(
        {None: best.columns},
        _columns(after),
        _columns(assigned),
        _verdicts(_explained(best), "") | _verdicts(after, "after-") | _verdicts(assigned, "assigned-"),
        close_rivals(ranked),
        products,
        best.unnamed,
        bool(best.fits) and all(map(says_after, best.fits.values())),
    )


def _pinned(column: SourceColumn, factor: str) -> Fit:
    return Fit(column, Verdict(factor, (Clue(factor, "pinned"),)), column.own)


def _with_clues(fit: Fit, clues: Sequence[Clue]) -> Fit:
    return fit._replace(verdict=Verdict(fit.factor, (*fit.verdict.clues, *clues)))


def _staged(fit: Fit, stage: Verdict) -> Fit:
    return _with_clues(fit, stage.clues)


def _set_apart(fits: Sequence[Fit], columns: Sequence[SourceColumn]) -> list[Fit]:
    """A legend beside the table has the same headers, beyond an empty column."""
    places = {column.index for column in columns}
    start = fits[0].column.index if fits else 0
    gap = next(at for at in range(start, max(places, default=0) + 2) if at not in places)
    named = {fit.factor for fit in fits if fit.column.index < gap}
    return [
        _with_clues(fit, [Clue(fit.factor, "set-apart")] * (fit.column.index > gap and fit.factor in named))
        for fit in fits
    ]


def _end_of_first_set(fits: Sequence[Fit], products: Sequence[Product]) -> float:
    """Columns that no word names are second ratings once they lie beyond a result of all the first."""
    last = max((fit.column.index for fit in fits if fit.is_sure), default=-1)
    size = max((len(one.factors) for one in products), default=0)
    ends = [
        one.result.index
        for one in products
        if len(one.factors) == size
        and one.result.index > max(last, *(column.index for column in one.factors))
    ]
    return min(ends, default=float("inf"))


def _explained(assignment: Assignment) -> dict[str, Fit]:
    return {factor: _with_clues(fit, assignment.verdict.clues) for factor, fit in assignment.fits.items()}


def _with_pins(fits: Mapping[str, Fit], kind: str, pins: Pins) -> dict[str, Fit]:
    own = {factor: pins[role] for factor in FACTORS if (role := f"{kind}-{factor}") in pins}
    kept = {factor: fit for factor, fit in fits.items() if factor not in own}
    return kept | {factor: _pinned(column, factor) for factor, column in own.items() if column}


def _columns(fits: Mapping[str, Fit]) -> dict[str, SourceColumn]:
    return {factor: fit.column for factor, fit in fits.items()}


def _verdicts(fits: Mapping[str, Fit], prefix: str) -> dict[SourceColumn, Verdict]:
    return {
        part: fit.verdict._replace(kind=prefix + factor)
        for factor, fit in fits.items()
        for part in fit.column.parts or (fit.column,)
    }
