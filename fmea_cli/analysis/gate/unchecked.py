"""Rows that are not ranked and yet may be risks, held to the same limits as any other."""

from collections.abc import Callable, Container, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace

from fmea_cli.analysis.gate.excesses import excesses
from fmea_cli.analysis.gate.finding import Finding
from fmea_cli.analysis.gate.thresholds import thresholds
from fmea_cli.model.diagnostics import FmeaError
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import shortened
from fmea_cli.model.worksheet import Worksheet
from fmea_cli.ranking.ranker import rank_worksheet
from fmea_cli.ranking.result import Ranking

_ACCEPT = "or accept it with --write-baseline."
_LIMITS = (
    "max_rpn", "max_score", "max_severity", "max_ap", "no_missing", "require_action", "require_action_from",
    "no_overdue",
)  # fmt: skip


def unchecked_risks(
    ranking: Ranking, breaches: Callable[[Ranking], Iterable[Finding]], risen: Container[str]
) -> Iterator[Finding]:
    """`breaches` gives what breaks a limit in a ranking. `risen` are the cells of modes rated higher."""
    settings = ranking.settings
    if all(getattr(settings, limit) is None or getattr(settings, limit) is False for limit in _LIMITS):
        return
    for doubts in ranking.worksheet.doubts:
        fix = _fix(doubts, ranking.worksheet)
        try:
            doubtful = rank_worksheet(doubts, _without_team(settings), settings.allow_forecast)
            findings = [*breaches(doubtful), *(_missing(doubtful) if settings.no_missing else ())]
        except FmeaError:
            mode = doubts.modes[0]
            message = f"{shortened(mode.name)} is not ranked, and cannot be held to the limits. {fix}"
            yield Finding(mode.table.report("error", "unchecked-risk", message, mode.address), mode)
        else:
            yield from _unchecked(findings, "this is not ranked, but may be a risk", fix)
    if risen and not settings.after_actions:
        # Second ratings that are higher than the first may be the risk as it really is.
        with suppress(FmeaError):
            later = rank_worksheet(ranking.worksheet, replace(settings, after_actions=True))
            findings = [
                finding
                for threshold in thresholds(later)
                for finding in excesses(later, threshold)
                if finding.subject and (finding.subject.parent or finding.subject).address in risen
            ]
            yield from _unchecked(findings, "its second ratings are higher", f"Correct them, {_ACCEPT}")


def _unchecked(findings: Iterable[Finding], why: str, fix: str) -> Iterator[Finding]:
    for finding in findings:
        found = finding.diagnostic
        if finding.subject and found.level != "note":
            message = f"{why}. {found.message.partition(' Settle ')[0]} {fix}"
            yield finding._replace(
                diagnostic=replace(found, code="unchecked-risk", message=message),
                detail=f"{found.code} {finding.detail}".strip(),
            )


def _without_team(settings: Settings) -> Settings:
    origins = {
        option: origin for option, origin in settings.origins.items() if not option.startswith("member_")
    }
    return replace(settings, team=False, member_weights=None, member_importance=None, origins=origins)


def _missing(ranking: Ranking) -> Iterator[Finding]:
    for entry in ranking.entries:
        if any(rating.imputed for rating in entry.vector):
            mode = entry.subject
            message = f"{shortened(mode.name)} lacks a rating."
            yield Finding(mode.table.report("error", "missing-rating", message, mode.address), mode)


def _fix(doubts: Worksheet, worksheet: Worksheet) -> str:
    is_ranked_sheet = any(table.sheet == doubts.tables[0].sheet for table in worksheet.tables)
    choose = "Make it a row of the analysis" if is_ranked_sheet else "Name the sheets to check with --sheet"
    return f"{choose}, {_ACCEPT}"
