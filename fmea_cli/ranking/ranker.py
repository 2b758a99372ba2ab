"""From a worksheet to a ranking: reduce the trees, score, and order."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from fmea_cli.methods.by_factor import for_each_member
from fmea_cli.methods.scorer import Score, Setup
from fmea_cli.methods.table import find_method
from fmea_cli.model import limits
from fmea_cli.model.diagnostics import raise_errors, refusal
from fmea_cli.model.rating import Vector
from fmea_cli.model.residual import after_actions, diagnostics_after_actions, revised_tables
from fmea_cli.model.scale import OCCURRENCE, RATE
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Subject, records
from fmea_cli.model.text import listed
from fmea_cli.model.tree import reduce_modes, reduce_subjects
from fmea_cli.model.worksheet import WHICH_FACTOR, Worksheet
from fmea_cli.ranking import doubts
from fmea_cli.ranking.orders import ORDERS
from fmea_cli.ranking.places import standings
from fmea_cli.ranking.result import Entries, Entry, Ranking


def rank_worksheet(worksheet: Worksheet, settings: Settings, credits_forecasts: bool = True) -> Ranking:
    """Of modes or actions. A ranking by item is made from that of the modes."""
    # The ratings mean nothing on any scale but the one they were read on.
    settings = replace(settings, scale=worksheet.settings.scale)
    method, order = find_method(settings), find_order(settings)
    further = settings.factor if "factor" in method.options else ()
    factors = method.scorer.factors_of(worksheet.factors) + further
    topics = [*factors, *[WHICH_FACTOR] * method.scorer.tells_factors_apart]
    today = settings.today or date.today()
    revised = revised_tables(worksheet, today, credits_forecasts) if settings.after_actions else {}
    read = diagnostics_after_actions(worksheet, revised) if revised else worksheet.diagnostics
    diagnostics = [*read, *(fault for topic in topics for fault in worksheet.deferred.get(topic, ()))]
    raise_errors(diagnostics)
    if method.scorer.needs_ratings:
        _require_ratings(worksheet, settings.method, factors)
    setup = set_up(settings, factors, worksheet.members, worksheet.file)
    scorer = method.scorer(setup)
    scorer.admit(worksheet)
    by, subjects = ("action", worksheet.actions) if settings.by == "action" else ("mode", worksheet.modes)
    if settings.after_actions:
        subjects = after_actions(subjects, revised)
    if subjects is worksheet.modes and not setup.team:
        vectors = reduce_modes(worksheet.runs, factors, settings.scale)
    else:
        vectors = reduce_subjects(subjects, factors, settings.scale, setup.team)
    if settings.tolerance:
        wider = {vector: tuple(map(setup.widened, factors, vector)) for vector in set(vectors)}
        vectors = list(map(wider.__getitem__, vectors))
    entries = in_rank_order(subjects, vectors, *scorer.score_subjects(subjects, vectors), order)
    diagnostics += [*scorer.diagnostics, *doubts.rewordings(worksheet)]
    if settings.after_actions:
        diagnostics += doubts.unproven(worksheet.file, subjects, credits_forecasts)
        diagnostics += doubts.not_rerated(worksheet.file, scorer, subjects)
    if scorer.needs_ratings:
        diagnostics += doubts.scale_doubts(worksheet, scorer, vectors)
    return Ranking(settings.method, order, by, tuple(diagnostics), worksheet, scorer, entries, subjects)


def _require_ratings(worksheet: Worksheet, method: str, factors: Sequence[str]) -> None:
    if not worksheet.factors:
        message = (
            f"there are scores but no severity and occurrence columns, which {method} needs. "
            "Use --method given, or name them with --column. `fmea inspect` shows what was read."
        )
        raise refusal("no-rating-columns", message, worksheet.file)
    for table in worksheet.tables if RATE not in factors else ():
        if RATE in table.branches and OCCURRENCE not in table.branches:
            message = (
                f"{method} needs an occurrence, and this table has failure rates. Use --method criticality; "
                f"or --column occurrence={table.branches[RATE].column.letter}, "
                "if they are shares such as 1 in 80."
            )
            raise refusal("not-applicable", message, table.file, table.sheet)


def find_order(settings: Settings) -> str:
    order = settings.order or find_method(settings).order
    if order not in ORDERS:
        raise settings.fault("order", f"'{order}' is no ordering. Use one of: {listed(ORDERS)}.")
    return order


def set_up(settings: Settings, factors: tuple[str, ...], members: Sequence[str], file: str | None) -> Setup:
    if len(factors) > limits.FACTORS:
        raise settings.fault("factor", f"there can be at most {limits.FACTORS} factors in all.")
    setup = Setup(settings, factors, {member: 1 / len(members) for member in members}, file)
    if not members and settings.was_given("member_weights"):
        raise settings.fault(
            "member_weights", "this worksheet has no members. Add a Member column, or use --team."
        )
    if not members or not settings.member_weights:
        return setup
    weights = for_each_member(setup, "member_weights", settings.member_weights)
    shares = (weight / sum(weights) for weight in weights)
    return replace(setup, team=dict(zip(members, shares, strict=True)))


def in_rank_order(
    subjects: Sequence[Subject],
    vectors: Sequence[Vector],
    scores: Sequence[Score],
    reaches: Sequence[Score],
    order: str,
) -> Entries:
    """Ties keep worksheet order."""
    placed = standings(scores, reaches, order)
    entries = records(Entry, subjects, vectors, scores, placed, reaches)
    ranks = [standing.rank for standing in placed]
    return Entries(entries, sorted(range(len(entries)), key=ranks.__getitem__))
