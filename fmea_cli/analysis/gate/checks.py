"""The gate: every finding about one ranked worksheet."""

from collections.abc import Iterator
from dataclasses import replace

from fmea_cli.analysis.gate.finding import Finding, finding
from fmea_cli.analysis.gate.lint import lint
from fmea_cli.analysis.gate.thresholds import Threshold, thresholds
from fmea_cli.model.diagnostics import Code, Diagnostic, Level
from fmea_cli.model.text import shortened
from fmea_cli.ranking.result import Ranking

# Every way in which a rating can be missing. With --on-invalid missing, the last four are warnings too.
MISSING: tuple[Code, ...] = (
    "missing-rating", "zero-rating", "error-cell", "unsaved-formula", "missing-score", "absent-member",
    "off-scale", "unknown-rating", "beliefs-over-100", "shifted-fields",
)  # fmt: skip


def find_findings(ranking: Ranking) -> list[Finding]:
    settings = ranking.settings
    found = list(_from_reading(ranking))
    for threshold in thresholds(ranking):
        found += _excesses(ranking, threshold)
    if settings.require_action:
        found += _without_action(ranking)
    found += lint(ranking.worksheet)
    if settings.strict:
        found = [_as_error(one) if one.diagnostic.level == "warning" else one for one in found]
    return found


def is_missing(diagnostic: Diagnostic) -> bool:
    return diagnostic.code in MISSING or (diagnostic.code == "no-detection" and diagnostic.level != "note")


def _as_error(one: Finding) -> Finding:
    return one._replace(diagnostic=replace(one.diagnostic, level="error"))


def _from_reading(ranking: Ranking) -> Iterator[Finding]:
    for diagnostic in ranking.diagnostics:
        subject = ranking.worksheet.mode_at(diagnostic)
        # A message about a cell starts with its factor.
        one = Finding(diagnostic, subject, diagnostic.message.partition(" ")[0] if subject else "")
        yield _as_error(one) if ranking.settings.no_missing and is_missing(diagnostic) else one


def _excesses(ranking: Ranking, threshold: Threshold) -> Iterator[Finding]:
    for subject, vector, score, _ in ranking.entries:
        value = threshold.measure(vector, score)
        if value.high > threshold.limit:
            is_certain = value.low > threshold.limit
            level: Level = "error" if is_certain or not ranking.settings.allow_uncertain else "warning"
            verb, fix = (
                ("exceeds", "")
                if is_certain
                else ("may exceed", " Settle its ratings; `fmea gaps` lists them.")
            )
            label = threshold.label(value)
            message = (
                f"{shortened(subject.name)}: "
                f"{threshold.name} {label} {verb} the limit of {threshold.term(threshold.limit)}.{fix}"
            )
            detail = ranking.method if threshold.code == "max-score" else ""
            one = finding(
                level, threshold.code, message, subject, subject.table, subject.address, detail, label
            )
            yield one._replace(value=value, is_certain=is_certain)


def _without_action(ranking: Ranking) -> Iterator[Finding]:
    for subject, *_ in ranking.entries:
        cells = (
            column.cells[row] for table, rows, _ in subject.parts for column in table.actions for row in rows
        )
        if not any(cells):
            table, rows, _ = subject.parts[0]
            fix = (
                "Write one"
                if table.actions
                else "The worksheet has no column for them; name it with --column action=LETTER"
            )
            cell = table.address(table.actions[0], rows[0]) if table.actions else ""
            yield finding(
                "error",
                "no-action",
                f"{shortened(subject.name)} has no recommended action. {fix}.",
                subject,
                table,
                cell,
            )
