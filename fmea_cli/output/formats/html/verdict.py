"""The report's answer to "Is it acceptable?". It is the gate's, so that the two never disagree."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from fmea_cli.analysis.follow_up import FollowUp
from fmea_cli.analysis.gate.checks import stated_limits
from fmea_cli.analysis.gate.finding import Finding
from fmea_cli.analysis.gate.lint import lint
from fmea_cli.analysis.gate.thresholds import thresholds
from fmea_cli.analysis.gate.verdict import findings_of
from fmea_cli.methods.priority import action_priority
from fmea_cli.model.diagnostics import FmeaError
from fmea_cli.model.scale import FACTORS, SEVERITY
from fmea_cli.model.text import counted, number
from fmea_cli.ranking.result import Ranking

Kind = Literal["fails", "passes", "unjudged"]

_OVER = "Failure modes over a limit"
_REASONS = {
    "no-action": "Risks that need an action and have none",
    "overdue": "Overdue actions",
    "unchecked-risk": "Unranked rows or raised second ratings that could break a limit",
    "rpn-mismatch": "Typed RPNs that are wrong",
    "ap-mismatch": "Typed priorities that are wrong",
}


class Verdict(NamedTuple):
    kind: Kind
    headline: str
    detail: str
    failures: Sequence[Finding] = ()
    accepted: Sequence[Finding] = ()


class Count(NamedTuple):
    size: int
    label: str
    is_alarming: bool = False


def verdict(ranking: Ranking) -> Verdict:
    try:
        findings, has_limits = findings_of(ranking.worksheet, ranking.settings), bool(thresholds(ranking))
    except FmeaError as error:
        return Verdict("fails", "Cannot be judged", f"The check stops: {error.diagnostics[0]}")
    failures = [found for found in findings if found.diagnostic.level == "error"]
    accepted = [found for found in findings if found.diagnostic.code == "baselined"]
    reasons = _reasons(findings)
    lines = [f"{reason}: {count:,}." for reason, count in reasons.items()]
    lines += [f"Limits: {', '.join(limits)}."] if (limits := stated_limits(ranking)) else []
    idle = [found.diagnostic.message for found in findings if found.diagnostic.code == "unreachable-limit"]
    lines += (f"But {message}" for message in idle)
    kind: Kind = "fails" if failures else "passes" if has_limits else "unjudged"
    if not has_limits:
        high = priorities(ranking).count("H")
        headline = f"No limit is set, but action is called for: {high:,} of high priority"
        headline = headline if high else "Not judged: no limit is set"
        lines = [*["The check fails."] * bool(failures), *lines, "For a verdict, put a limit in fmea.yaml."]
    elif failures:
        headline = "Not acceptable" if _OVER in reasons else "Not shown to be acceptable"
    else:
        headline = "Acceptable" + f", with {counted(len(accepted), 'exception')}" * bool(accepted)
        headline += ", by a limit that nothing can exceed" * bool(idle)
        headline += ", if the missing ratings turn out low" * bool(reasons)
    return Verdict(kind, headline, " ".join(lines), failures, accepted)


def _reasons(findings: Sequence[Finding]) -> Counter[str]:
    """A mode that breaks several limits counts once. One that may break a limit counts even as a warning."""
    excesses = [found for found in findings if found.diagnostic.code.startswith("max-")]
    over = {id(found.subject) for found in excesses if found.is_certain}
    unsure = {id(found.subject) for found in excesses} - over
    counts = Counter({_OVER: len(over), "Possibly over a limit, for want of ratings": len(unsure)})
    errors = (found.diagnostic.code for found in findings if found.diagnostic.level == "error")
    codes = (code for code in errors if not code.startswith("max-"))
    return counts + Counter(_REASONS.get(code, "Faults of the worksheet, listed below") for code in codes)


def priorities(ranking: Ranking) -> list[str]:
    """Each entry's action priority: H, M, L or a range of them. Empty if the table does not apply."""
    worksheet, vectors = ranking.worksheet, [entry.vector[: len(FACTORS)] for entry in ranking.entries]
    # Ratings that all end at 5 may be on a scale of 1 to 5, and would all come out low.
    is_scale_known = worksheet.stated or "scale" in worksheet.settings.origins
    ratings = (rating.expected.low for vector in vectors for rating in vector)
    if ranking.factors[: len(FACTORS)] != FACTORS or not (is_scale_known or max(ratings) > 5):
        return []
    try:
        scorer = action_priority(replace(ranking.scorer.setup, factors=FACTORS), worksheet.tables)
    except FmeaError:
        return []
    return list(map(scorer.label, scorer.assess(vectors).scores))


def counts(ranking: Ranking, state: FollowUp) -> list[Count]:
    found = []
    if levels := Counter(priorities(ranking)):
        found += [Count(levels.pop("H", 0), "high priority", True), Count(levels.pop("M", 0), "medium")]
        found.append(Count(levels.pop("L", 0), "low"))
        found += [Count(levels.total(), "priority unknown")] if levels else []
    if ranking.factors[:1] == (SEVERITY,):
        scale = ranking.settings.scale.of(SEVERITY)
        grave, name = (9, "severity 9 or 10") if scale.bounds.high == 10 else (scale.bounds.high, "")
        name = "the worst severity" if scale.is_inverted else name or f"severity {number(grave)}"
        unplanned = sum(entry.vector[0].expected.low >= grave for entry in state.without_action)
        found.append(Count(unplanned, f"with {name} and no action", True))
    if wrong := sum(fault.diagnostic.code.endswith("-mismatch") for fault in lint(ranking.worksheet)):
        found.append(Count(wrong, "wrong among the typed RPNs and priorities", True))
    return found
