"""The gate: every finding about finding ranked worksheet."""

from collections.abc import Iterator
from dataclasses import replace

from fmea_cli.analysis.gate.action_checks import action_findings
from fmea_cli.analysis.gate.excesses import excesses
from fmea_cli.analysis.gate.finding import Finding
from fmea_cli.analysis.gate.lint import lint
from fmea_cli.analysis.gate.thresholds import Threshold, thresholds
from fmea_cli.analysis.gate.unchecked import unchecked_risks
from fmea_cli.model.diagnostics import Code, Diagnostic, Level
from fmea_cli.model.scale import OCCURRENCE, SEVERITY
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
    "require_action": "each risk needs an action",
    "require_action_from": "an action from a score of {}",
    "no_overdue": "overdue actions fail",
    "tolerance": "each rating may be {} off",
    "strict": "warnings fail",
    "allow_uncertain": "an uncertain excess only warns",
    "after_actions": "after the actions",
    "allow_forecast": "forecasts count",
}


def find_findings(ranking: Ranking) -> list[Finding]:
    settings = ranking.settings
    found = list(_from_reading(ranking))
    limits = thresholds(ranking)
    found += (finding for threshold in limits for finding in _unreachable(ranking, threshold))
    found += _breaches(ranking)
    linted = list(lint(ranking.worksheet))
    risen = [finding.subject for finding in linted if finding.diagnostic.code == "worse-after-action"]
    found += unchecked_risks(ranking, _breaches, {mode.address for mode in risen if mode})
    # A revised RPN that rose with no second ratings has raised one of them, which these limits cannot see.
    is_blind = settings.after_actions and any(not limit.scorer.takes_revised_rpn for limit in limits)
    for finding in linted:
        is_rise = finding.diagnostic.code == "worse-after-action" and finding.detail == "rpn"
        found.append(_as_error(finding) if is_rise and is_blind else finding)
    if not settings.after_actions:
        found += map(Finding, ranking.worksheet.deferred.get(AFTER, ()))
    if settings.strict:
        found = [
            _as_error(finding) if finding.diagnostic.level == "warning" else finding for finding in found
        ]
    return found


def _breaches(ranking: Ranking) -> Iterator[Finding]:
    for threshold in thresholds(ranking):
        yield from excesses(ranking, threshold)
    yield from action_findings(ranking)


def stated_limits(ranking: Ranking) -> tuple[str, ...]:
    """In words, all that a pass claims."""
    numbers = (
        f"{limit}{f' by {ranking.method}' * (limit.code == 'max-score')}" for limit in thresholds(ranking)
    )
    switches = (
        words.format(value)
        for option, words in _SWITCHES.items()
        if (value := getattr(ranking.settings, option))
    )
    return (*numbers, *switches)


def is_missing(diagnostic: Diagnostic) -> bool:
    return diagnostic.code in MISSING or (diagnostic.code == "no-detection" and diagnostic.level != "note")


def _as_error(finding: Finding) -> Finding:
    return finding._replace(diagnostic=replace(finding.diagnostic, level="error"))


def _from_reading(ranking: Ranking) -> Iterator[Finding]:
    worksheet = ranking.worksheet
    skips_a_sheet = any(finding.code == "skipped-sheet" for finding in ranking.diagnostics)
    for diagnostic in ranking.diagnostics:
        subject = worksheet.mode_at(diagnostic)
        # A message about a cell starts with its factor.
        finding = Finding(diagnostic, subject, diagnostic.message.partition(" ")[0] if subject else "")
        # A column that is not used may raise the risk, and a sheet that is skipped be the real analysis.
        if diagnostic.code == "unused-column" or (diagnostic.code == "only-example" and skips_a_sheet):
            yield _as_error(finding)._replace(can_be_accepted=False)
        else:
            yield _as_error(finding) if ranking.settings.no_missing and is_missing(diagnostic) else finding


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
