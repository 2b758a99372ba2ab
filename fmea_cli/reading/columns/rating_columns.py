"""Choosing the columns to rank, where a sheet offers several for one factor."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice, product
from math import prod

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.scale import DETECTION, FACTORS
from fmea_cli.model.settings import Settings
from fmea_cli.reading.cells.rating import bare
from fmea_cli.reading.columns.claims import Claim, find_claims
from fmea_cli.reading.columns.members import member_columns
from fmea_cli.reading.columns.profile import SAMPLE
from fmea_cli.reading.columns.source import SourceColumn

ByFactor = dict[str, SourceColumn]
_MOST_RIVALS = 6


@dataclass
class RatingColumns:
    # By member; the one key is None when the sheet has no column per member.
    first: dict[str | None, ByFactor]
    after: ByFactor = field(default_factory=dict)
    assigned: ByFactor = field(default_factory=dict)
    # Factors with two or more columns that nothing decides between.
    rivals: dict[str, list[SourceColumn]] = field(default_factory=dict)

    @property
    def lead(self) -> ByFactor:
        return max(self.first.values(), key=len)


def choose_ratings(
    columns: Sequence[SourceColumn],
    fixed: Mapping[str, SourceColumn | None],
    products: Sequence[SourceColumn],
    actions: Sequence[SourceColumn],
    settings: Settings,
) -> RatingColumns:
    """`fixed` is what the user named, and `products` the sheet's RPN columns."""
    claims = [claim for claim in find_claims(columns) if claim.column not in fixed.values()]
    assigned = [claim for claim in claims if claim.sense.has("assigned")]
    claims = [claim for claim in claims if claim not in assigned]
    # With no leaves to stand in for, "Assigned severity" is simply the severity.
    rated = {claim.factor for claim in claims} | fixed.keys()
    claims += [claim for claim in assigned if claim.factor not in rated]
    claims.sort(key=lambda claim: claim.column.index)
    found = RatingColumns(
        {}, assigned={claim.factor: claim.column for claim in assigned if claim.factor in rated}
    )

    claims += [Claim(column, factor, column.own) for factor in FACTORS if (column := fixed.get(factor))]
    first, after = _split_marked(sorted(claims, key=lambda claim: claim.column.index))
    if not fixed.keys() & FACTORS and (members := member_columns(first, settings)):
        found.first = {
            name: {factor: claim.column for factor, claim in own.items()} for name, own in members.items()
        }
        return found
    if not after:
        first, after = _split_by_position(first, products, actions)
    options = {factor: _best([claim for claim in first if claim.factor == factor]) for factor in FACTORS}
    options |= {
        factor: [column] if (column := fixed[factor]) else [] for factor in FACTORS if factor in fixed
    }
    options = {factor: offered for factor, offered in options.items() if offered}
    if DETECTION not in fixed and _is_risk_column(options):
        del options[DETECTION]
    if products:
        taken = {claim.column for claim in claims} | set(products)
        spare = [column for column in columns if column not in taken] if len(options) == 2 else []
        options = _confirmed(options, products[0], [] if "detection" in fixed else spare)
    found.first = {None: {factor: options[factor][0] for factor in FACTORS if factor in options}}
    found.rivals = {factor: offered for factor, offered in options.items() if len(offered) > 1}
    for factor in found.lead:
        offered = [
            claim for claim in after if claim.factor == factor and claim.column not in found.lead.values()
        ]
        if best := _best(offered):
            found.after[factor] = best[0]
    return found


def _is_risk_column(options: Mapping[str, Sequence[SourceColumn]]) -> bool:
    """The R of `S, P, R` is detection in Italian, but risk where it is the product of the other two."""
    if len(options) < len(FACTORS):
        return False
    *factors, third = (options[factor][0] for factor in FACTORS)
    return third.own.initials == ("R",) and not third.own.has(DETECTION) and is_product(factors, third)


def _split_marked(claims: list[Claim]) -> tuple[list[Claim], list[Claim]]:
    """Set apart the columns that words such as "New" or "Results" mark as after the actions."""
    factors = {claim.factor for claim in claims}
    own = [claim for claim in claims if claim.sense.has("after") and not claim.sense.has("before")]
    from_above = [claim for claim in claims if any(sense.has("after") for sense in claim.column.readings[:2])]
    for marked, least in ((own, 1), (from_above, len(factors))):
        plain = [claim for claim in claims if claim not in marked]
        marked_factors = {claim.factor for claim in marked}
        if len(marked_factors) >= least and plain:
            # A lone marked column left of its namesake, such as "POST detect", is a rival and no second set.
            is_set = len(marked_factors) > 1 or marked[0].column.index > plain[-1].column.index
            if is_set and len({claim.factor for claim in plain}) > 1:
                return plain, marked
    return claims, []


def _split_by_position(
    claims: list[Claim], products: Sequence[SourceColumn], actions: Sequence[SourceColumn]
) -> tuple[list[Claim], list[Claim]]:
    def split(at: int) -> tuple[list[Claim], list[Claim]]:
        return [c for c in claims if c.column.index <= at], [c for c in claims if c.column.index > at]

    def factors(some: list[Claim]) -> set[str]:
        return {claim.factor for claim in some if not claim.is_doubtful}

    for barrier in sorted(column.index for column in (*products, *actions)):
        left, right = split(barrier)
        if len(factors(left)) > 1 and (len(factors(right)) > 1 or factors(right) <= factors(left)):
            return left, right
    starts = {claim.factor: claim.column.index for claim in reversed(claims) if not claim.is_doubtful}
    left, right = split(max(starts.values(), default=0))
    return (left, right) if len(factors(right)) > 1 else (claims, [])


def _best(claims: list[Claim]) -> list[SourceColumn]:
    """Narrow down the columns for one factor by each test that some of them pass."""
    columns = [claim.column for claim in claims]
    sure = {claim.column for claim in claims if not claim.is_doubtful}
    for passing in (
        [column for column in columns if not column.profile.is_empty and column.profile.holds_ratings],
        [column for column in columns if column.profile.holds_figures],
        sure,
        [column for column in columns if column.profile.fits_scale],
    ):
        columns = [column for column in columns if column in passing] or columns
    if all(column.profile.is_empty or column.cells == columns[0].cells for column in columns):
        return columns[:1]
    return columns


def _confirmed(
    options: dict[str, list[SourceColumn]], rpn: SourceColumn, spare: Sequence[SourceColumn]
) -> dict[str, list[SourceColumn]]:
    """Keep the one choice whose product is the sheet's RPN. That may also name a third factor."""
    if len(options) < 2 or (len(options) == 3 and all(len(offered) == 1 for offered in options.values())):
        return options
    trials = [options]
    if figures := [column for column in spare if column.profile.holds_figures and column.profile.fits_scale]:
        trials.append(options | {factor: figures for factor in FACTORS if factor not in options})
    for trial in trials:
        choices = product(*(offered[:_MOST_RIVALS] for offered in trial.values()))
        shares = sorted(
            ((agreement(choice, rpn) or 0, choice) for choice in choices), key=lambda pair: -pair[0]
        )
        if shares[0][0] >= 0.6 and (len(shares) == 1 or shares[1][0] < shares[0][0]):
            return {factor: [column] for factor, column in zip(trial, shares[0][1], strict=True)}
    return options


def agreement(factors: Sequence[SourceColumn], rpn: SourceColumn, least: int = 1) -> float | None:
    """The share of rows whose RPN is the product of these columns; None if too few rows can tell."""
    rows = islice(zip(rpn.cells, *(column.cells for column in factors), strict=True), 4 * SAMPLE)
    numbers = ([_number(cell) for cell in row] for row in islice(filter(all, rows), SAMPLE // 5))
    matches = [abs(typed - prod(ratings)) < 0.51 for typed, *ratings in numbers if typed and all(ratings)]
    return sum(matches) / len(matches) if len(matches) >= least else None


def is_product(factors: Sequence[SourceColumn], column: SourceColumn) -> bool:
    return (agreement(factors, column, least=2) or 0) >= 0.8


def _number(cell: Cell) -> float:
    return parse_number(bare(cell_text(cell))) or 0
