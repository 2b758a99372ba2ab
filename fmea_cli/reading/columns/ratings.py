"""The rating columns of a table: the first set, the set after the actions, and each member's."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from fmea_cli.model.scale import DETECTION, FACTORS, SEVERITY
from fmea_cli.model.settings import Settings
from fmea_cli.reading.columns import stages
from fmea_cli.reading.columns.arithmetic import Product, find_products
from fmea_cli.reading.columns.assignment import assignments, find_rivals, several_severities
from fmea_cli.reading.columns.factor_clues import Fit, may_hold_ratings, named_fits, rates_monitoring
from fmea_cli.reading.columns.members import member_columns
from fmea_cli.reading.columns.pins import Pins
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.columns.stages import Landmarks, says_after
from fmea_cli.reading.evidence import Clue, Verdict

ByFactor = Mapping[str, SourceColumn]


@dataclass(frozen=True, eq=False)
class RatingColumns:
    # By member; the one key is None when the sheet has no column per member.
    first: Mapping[str | None, ByFactor]
    # Each rating column's role, as `--column` names it, with the clues.
    verdicts: Mapping[SourceColumn, Verdict]
    after: ByFactor = field(default_factory=dict)
    assigned: ByFactor = field(default_factory=dict)
    # The "Severity after MSR" of a table that rates the monitoring.
    after_msr: SourceColumn | None = None
    # Factors that may as well be rated by another column, or by none.
    rivals: Mapping[str, Sequence[SourceColumn | None]] = field(default_factory=dict)
    # Columns that rate a factor again, with nothing to show that it is after the actions.
    unproven: ByFactor = field(default_factory=dict)
    products: Sequence[Product] = ()
    # The first ratings that only the arithmetic found.
    unnamed: Sequence[SourceColumn] = ()
    are_headed_after: bool = False

    @property
    def lead(self) -> ByFactor:
        return max(self.first.values(), key=len)

    @property
    def is_confirmed(self) -> bool:
        """Whether the first ratings multiply to a column of the sheet."""
        return any(product.factors == set(self.lead.values()) for product in self.products)


def choose_ratings(
    columns: Sequence[SourceColumn], pins: Pins, landmarks: Landmarks, settings: Settings
) -> RatingColumns:
    """`columns` are those that the user has not named."""
    fits = _without_legend(named_fits(columns), columns)
    fits += [_pinned(column, factor) for factor in FACTORS if (column := pins.get(factor))]
    rated = {fit.factor for fit in fits if not fit.sense.has("assigned")}
    # With no leaves to stand in for, "Assigned severity" is simply the severity.
    by_hand = [fit for fit in fits if fit.sense.has("assigned") and fit.factor in rated]
    after_msr = [fit for fit in fits if fit.sense.has("msr") and fit.factor == SEVERITY]
    outdone = [fit for fit in fits if stages.gives_way(fit, fits, landmarks) and not _is_pinned(fit)]
    taken = {fit.column for fit in (*by_hand, *after_msr, *outdone)}
    fits = sorted((fit for fit in fits if fit.column not in taken), key=lambda fit: fit.column.index)

    unmarked = [fit for fit in fits if not says_after(fit)]
    if not pins.keys() & FACTORS and (members := member_columns(unmarked, settings)):
        verdicts = {fit.column: fit.verdict for member in members.values() for fit in member.values()}
        found = RatingColumns({name: _columns(member) for name, member in members.items()}, verdicts)
    else:
        hidden = [fit for fit in outdone if not fit.sense.has("former", "after") and fit.factor not in pins]
        rest = [column for column in columns if column not in taken]
        found = _two_sets(fits, hidden, rest, pins, landmarks)
    assigned = _with_pins({fit.factor: fit for fit in by_hand}, "assigned", pins)
    mitigated = _with_pins({fit.factor: fit for fit in after_msr[:1]}, "msr", pins)
    single = found.first.get(None, {})
    if not ({SEVERITY, DETECTION} <= single.keys() and rates_monitoring(single[DETECTION], is_a_rating=True)):
        mitigated = {}
    verdicts = {**found.verdicts, **_verdicts(assigned, "assigned-"), **_verdicts(mitigated, "msr-")}
    return replace(
        found, verdicts=verdicts, assigned=_columns(assigned), after_msr=_columns(mitigated).get(SEVERITY)
    )


def _two_sets(
    fits: Sequence[Fit],
    hidden: Sequence[Fit],
    columns: Sequence[SourceColumn],
    pins: Pins,
    landmarks: Landmarks,
) -> RatingColumns:
    """The first ratings and those after the actions. `hidden` have given way to columns in view."""
    later = [fit for fit in stages.later_fits(fits, landmarks) if not _is_pinned(fit)]
    first = [fit for fit in fits if _is_pinned(fit) or not (fit in later or fit.factor in pins)]
    first += several_severities(first)
    repeating = {fit.column for fit in later}
    spare = [column for column in columns if may_hold_ratings(column) and column not in repeating]
    named = [fit.column for fit in first]
    numeric = [column for column in named if column.profile.holds_figures or column.profile.holds_codes]
    results = [*columns, *filter(None, [pins.get("rpn"), pins.get("after-rpn")])]
    products = list(find_products(list(dict.fromkeys([*numeric, *spare])), results))

    end, open_factors = _first_result(first, products), [factor for factor in FACTORS if factor not in pins]
    ranked = assignments(first, [column for column in spare if column.index < end], products, open_factors)
    best = {factor: fit.with_clues(*ranked[0].proof) for factor, fit in ranked[0].fits.items()}

    later = [fit for fit in stages.second_fits(later) if fit.factor in best]
    # A supplement for monitoring beside a design FMEA is another analysis, and no second rating of this one.
    if _rates_monitoring(later) and not _rates_monitoring(best.values()):
        later = []
    beyond = [column for column in spare if column.index > end and ranked[0].unnamed]
    likeliest = assignments([*later, *several_severities(later)], beyond, products, list(best))[0].fits
    worded = stages.by_words(later, best, landmarks)
    proven = assignments([*worded, *several_severities(worded)], (), (), ())[0].fits
    after = _with_pins({**proven, **stages.by_product(likeliest, best, results)}, "after", pins)
    settled = {factor for factor in best if factor in after or f"after-{factor}" in pins}
    used = {part for fit in (*best.values(), *after.values()) for part in fit.column.sheet_columns}
    # A set that is headed by a year, or by other initials, may be the present one.
    unused = [fit for fit in fits if fit.column not in used and fit.column.profile.holds_figures]
    unused = [fit for fit in unused if fit.factor in best.keys() - pins and not stages.is_outdated(fit)]
    unproven = [fit for fit in (*unused, *likeliest.values()) if fit.factor not in settled and fit.is_plain]
    return RatingColumns(
        {None: _columns(best)},
        _verdicts(best, "") | _verdicts(after, "after-"),
        after=_columns(after),
        rivals=find_rivals(ranked, first, hidden),
        unproven={fit.factor: fit.column for fit in unproven if fit.column.profile.filled},
        products=products,
        unnamed=ranked[0].unnamed,
        are_headed_after=bool(best) and all(map(says_after, best.values())),
    )


def _rates_monitoring(fits: Iterable[Fit]) -> bool:
    return any(rates_monitoring(fit.column, is_a_rating=True) for fit in fits)


def _pinned(column: SourceColumn, factor: str) -> Fit:
    return Fit(column, Verdict(factor, (Clue(factor, "pinned"),)), column.sense)


def _is_pinned(fit: Fit) -> bool:
    return fit.verdict.rests_on("pinned")


def _without_legend(fits: Sequence[Fit], columns: Sequence[SourceColumn]) -> list[Fit]:
    """A legend beside the table has the same headers beyond an empty column, and lists each level once."""
    places = {column.index for column in columns}
    gap = next(at for at in count(fits[0].column.index if fits else 0) if at not in places)
    named = {fit.factor for fit in fits if fit.column.index < gap}
    apart = [fit for fit in fits if fit.column.index > gap and fit.factor in named and not says_after(fit)]
    return [fit for fit in fits if fit not in apart or fit.column.repeats or len(fit.column.texts) < 4]


def _first_result(fits: Sequence[Fit], products: Sequence[Product]) -> float:
    """The place of the product of all first ratings. Columns that no word names are second beyond it."""
    last = max((fit.column.index for fit in fits if fit.is_sure), default=-1)
    size = max((len(product.factors) for product in products), default=0)
    ends = (
        result.index
        for factors, result, _ in products
        if len(factors) == size and result.index > max(last, *(column.index for column in factors))
    )
    return min(ends, default=float("inf"))


def _with_pins(fits: Mapping[str, Fit], kind: str, pins: Pins) -> dict[str, Fit]:
    found = {factor: fits[factor] for factor in FACTORS if factor in fits and f"{kind}-{factor}" not in pins}
    return found | {
        factor: _pinned(column, factor) for factor in FACTORS if (column := pins.get(f"{kind}-{factor}"))
    }


def _columns(fits: Mapping[str, Fit]) -> dict[str, SourceColumn]:
    return {factor: fit.column for factor, fit in fits.items()}


def _verdicts(fits: Mapping[str, Fit], prefix: str) -> dict[SourceColumn, Verdict]:
    return {
        part: fit.verdict._replace(kind=prefix + factor)
        for factor, fit in fits.items()
        for part in fit.column.sheet_columns
    }
