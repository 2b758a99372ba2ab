"""The gate: every finding about one ranked worksheet."""

from collections.abc import Iterator
from dataclasses import replace

from fmea_cli.analysis.gate.action_checks import action_findings
from fmea_cli.analysis.gate.excesses import excesses
from fmea_cli.analysis.gate.finding import Finding
from fmea_cli.analysis.gate.lint import lint
from fmea_cli.analysis.gate.thresholds import Threshold, thresholds
from fmea_cli.model.diagnostics import Code, Diagnostic, Level
from fmea_cli.model.scale import FACTORS, OCCURRENCE, SEVERITY
from fmea_cli.model.text import listed
from fmea_cli.model.worksheet import AFTER
from fmea_cli.ranking.result import Ranking

# Every way in which a rating can be missing. With --on-invalid missing, the last four are warnings too.
MISSING: tuple[Code, ...] = (
    "missing-rating", "zero-rating", "error-cell", "unsaved-formula", "missing-score", "absent-member",
    "off-scale", "unknown-rating", "beliefs-over-100", "shifted-fields",
)  # fmt: skip
_SWITCHES = {
    "no_missing": "missing ratings fail",
    "require_action": "each item needs an action",
    "require_action_from": "an action from a score of {}",
    "no_overdue": "overdue actions fail",
    "tolerance": "each rating may be {} off",
    "strict": "warnings fail",
    "allow_uncertain": "an uncertain excess only warns",
    "after_actions": "after the actions",
}


def find_findings(ranking: Ranking) -> list[Finding]:
    settings = ranking.settings
    found = list(_from_reading(ranking))
    limits = thresholds(ranking)
    for threshold in limits:
        found += _unreachable(ranking, threshold)
        found += excesses(ranking, threshold)
    found += action_findings(ranking)
    # A revised RPN that rose with no second ratings has raised one of them, which these limits cannot see.
    is_blind = settings.after_actions and any(not one.scorer.takes_revised_rpn for one in limits)
    for one in lint(ranking.worksheet):
        is_rise = one.diagnostic.code == "worse-after-action" and one.detail == "rpn"
        found.append(_as_error(one) if is_rise and is_blind else one)
    if not settings.after_actions:
        found += map(Finding, ranking.worksheet.deferred.get(AFTER, ()))
    if settings.strict:
        found = [_as_error(one) if one.diagnostic.level == "warning" else one for one in found]
    return found


def stated_limits(ranking: Ranking) -> tuple[str, ...]:
    """In words, all that a pass claims."""
    numbers = (f"{one}{f' by {ranking.method}' * (one.code == 'max-score')}" for one in thresholds(ranking))
    switches = (
        words.format(value)
        for option, words in _SWITCHES.items()
        if (value := getattr(ranking.settings, option))
    )
    return (*numbers, *switches)


def is_missing(diagnostic: Diagnostic) -> bool:
    return diagnostic.code in MISSING or (diagnostic.code == "no-detection" and diagnostic.level != "note")


def _as_error(one: Finding) -> Finding:
    return one._replace(diagnostic=replace(one.diagnostic, level="error"))


def _from_reading(ranking: Ranking) -> Iterator[Finding]:
    worksheet = ranking.worksheet
    skips_a_sheet = any(one.code == "skipped-sheet" for one in ranking.diagnostics)
    for diagnostic in ranking.diagnostics:
        subject = worksheet.mode_at(diagnostic)
        # A message about a cell starts with its factor.
        one = Finding(diagnostic, subject, diagnostic.message.partition(" ")[0] if subject else "")
        # A column may be the factor that is lacking, and a sheet that is skipped the real analysis.
        may_lack_a_factor = diagnostic.code == "unused-column" and len(worksheet.factors) < len(FACTORS)
        if may_lack_a_factor or (diagnostic.code == "only-example" and skips_a_sheet):
            yield _as_error(one)._replace(can_be_accepted=False)
        else:
            yield _as_error(one) if ranking.settings.no_missing and is_missing(diagnostic) else one


def _unreachable(ranking: Ranking, threshold: Threshold) -> Iterator[Finding]:
    scorer = threshold.scorer
    if scorer.ceiling > threshold.limit:
        return
    message = f"nothing can exceed the limit of {threshold}, since the most is {scorer.term(scorer.ceiling)}."
    absent = [factor for factor in (SEVERITY, OCCURRENCE) if factor not in ranking.factors]
    is_broken = threshold.code == "max-rpn" and bool(absent)
    fix = (
        f" There is no column of {listed(absent)}. Name it with --column, or lower the limit."
        if is_broken
        else " Lower the limit, or check the scale and the method."
    )
    level: Level = "error" if is_broken else "warning"
    diagnostic = Diagnostic(level, "unreachable-limit", message + fix, ranking.worksheet.file)
    yield Finding(diagnostic, detail=threshold.code, can_be_accepted=False)
