"""The verdict on one file."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from fmea_cli.analysis.explain.across_rows import across_rows
from fmea_cli.analysis.gate import baseline
from fmea_cli.analysis.gate.acceptance import REWRITE, rewritten, with_baseline
from fmea_cli.analysis.gate.baseline import Known, Terms
from fmea_cli.analysis.gate.checks import find_findings, is_missing, stated_limits
from fmea_cli.analysis.gate.discovery import Found
from fmea_cli.analysis.gate.finding import Finding, one_for_each_cause
from fmea_cli.config.config_file import read_config
from fmea_cli.config.options import OPTIONS, resolve_settings
from fmea_cli.methods.table import check_method
from fmea_cli.model.diagnostics import Diagnostic, FmeaError, internal_error
from fmea_cli.model.matching import name_of
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold
from fmea_cli.model.worksheet import Worksheet
from fmea_cli.ranking.items import as_asked
from fmea_cli.ranking.ranker import rank_worksheet
from fmea_cli.ranking.result import RankedItem, Ranking
from fmea_cli.reading.formats.suffixes import MARKDOWN_SUFFIXES
from fmea_cli.reading.loader import load_files

Status = Literal["passed", "failed", "error", "skipped"]


@dataclass(frozen=True)
class FileResult:
    file: str
    status: Status
    diagnostics: tuple[Diagnostic, ...]
    method: str | None = None
    modes: int | None = None
    missing: int | None = None
    top: RankedItem | None = None
    is_top_across_rows: bool = False
    limits: tuple[str, ...] = ()
    # For each diagnostic, what it is about, in terms that stay when rows move. Empty unless asked for.
    identities: tuple[str, ...] = ()
    # The fmea.yaml and the baseline in use, and what that is to hold if it is being written.
    config_file: str | None = None
    baseline_file: str | None = None
    known: Known | None = None
    # Whatever the job's `use` made of the ranking.
    product: object = None

    @property
    def is_own_export(self) -> bool:
        return self.status == "skipped" and self.diagnostics[0].code == "own-export"


@dataclass(frozen=True)
class Job:
    options: Mapping[str, object]
    writes_baseline: bool = False
    needs_identities: bool = False
    # Runs in the worker, where the ranking is: it exports it, or boils it down.
    use: Callable[[Ranking], object] | None = None
    # For the entries that this run adds to the baseline.
    terms: Terms = field(default_factory=Terms)

    def baseline_file(self, settings: Settings) -> str | None:
        return settings.baseline or (baseline.DEFAULT_BASELINE if self.writes_baseline else None)

    def read_baseline(self, path: str) -> Mapping[str, Known]:
        is_new = self.writes_baseline and not (os.path.exists(path) and os.path.getsize(path))
        return {} if is_new else baseline.read_baseline(path)


def judge(job: Job, found: Found) -> FileResult:
    """It never raises, so that one bad file stops no other."""
    file = found.file
    result = FileResult(file, "error", ())
    try:
        settings = resolve_settings(Path(file), job.options)
        settings = replace(settings, baseline=job.baseline_file(settings))
        result = replace(result, config_file=settings.config_file, baseline_file=settings.baseline)
        try:
            return _checked(job, result, settings)
        except FmeaError as error:
            if found.is_named or error.diagnostics[0].code not in ("own-export", "no-table"):
                raise
            return _no_worksheet(job, result, error.diagnostics[0])
    except FmeaError as error:
        faults = tuple(replace(fault, file=fault.file or file) for fault in error.diagnostics)
    except Exception as error:
        faults = (internal_error(error, file),)
    return replace(result, diagnostics=faults)


def _no_worksheet(job: Job, result: FileResult, reason: Diagnostic) -> FileResult:
    """A file that a search found may be anything, unless it is known to have been a worksheet."""
    file, path = result.file, result.baseline_file
    if result.config_file and _is_named_in(result.config_file, file):
        message = f"{result.config_file} names this file, which is not read. Mend it, or remove its entry."
    elif path and not job.writes_baseline and baseline.relative_name(file, path) in job.read_baseline(path):
        message = f"the baseline knows this file, but it is no longer read. Restore it. {REWRITE}"
    else:
        return replace(result, status="skipped", diagnostics=(replace(reason, level="note"),))
    return replace(result, diagnostics=(Diagnostic("error", "lost-worksheet", message, file), reason))


def _is_named_in(config_file: str, file: str) -> bool:
    """By name, and not by a wildcard. `pump.*` names pump.csv, but not the notes in pump.md."""
    for pattern in read_config(Path(config_file), OPTIONS).patterns_of(Path(file)):
        name = pattern.replace("\\", "/").rpartition("/")[2]
        if not file.lower().endswith(MARKDOWN_SUFFIXES):
            name = name.removesuffix(".*")
        if name and "*" not in name and "?" not in name:
            return True
    return False


def findings_of(worksheet: Worksheet, settings: Settings) -> list[Finding]:
    """All that `check` would say of a worksheet. It fails if any finding is an error."""
    return _verdict(Job({}), worksheet, settings)[1]


def _verdict(job: Job, worksheet: Worksheet, settings: Settings) -> tuple[Ranking, list[Finding], Known]:
    """The gate's ranking, its findings after the baseline, and what the baseline holds of the worksheet."""
    ranking = rank_worksheet(worksheet, settings, credits_forecasts=settings.allow_forecast)
    findings, known = find_findings(ranking), Known()
    if path := settings.baseline:
        known = job.read_baseline(path).get(baseline.relative_name(worksheet.file, path), Known())
        if job.writes_baseline:
            known = rewritten(ranking, findings, known, job.terms)
        findings = with_baseline(ranking, findings, known)
    return ranking, one_for_each_cause(findings), known


def _checked(job: Job, result: FileResult, settings: Settings) -> FileResult:
    worksheet = load_files([result.file], settings)
    check_method(settings)
    ranking, findings, known = _verdict(job, worksheet, settings)
    diagnostics = tuple(finding.diagnostic for finding in findings)
    return replace(
        result,
        status="failed" if any(diagnostic.level == "error" for diagnostic in diagnostics) else "passed",
        diagnostics=diagnostics,
        method=ranking.method,
        modes=len(worksheet.modes),
        missing=sum(map(is_missing, ranking.diagnostics)),
        top=ranking.item(ranking.entries[0]),
        is_top_across_rows=across_rows(ranking, ranking.entries[:1])[0],
        limits=stated_limits(ranking),
        identities=_identities(ranking, findings) if job.needs_identities else (),
        known=known if job.writes_baseline else None,
        product=job.use(as_asked(ranking)) if job.use else None,
    )


def _identities(ranking: Ranking, findings: Sequence[Finding]) -> tuple[str, ...]:
    """An ID counts only where the wording does not tell a mode from the others."""
    ids: dict[tuple[str, ...], set[str]] = {}
    for name in map(name_of, ranking.worksheet.modes):
        ids.setdefault(name[:3], set()).add(name.id)

    def identity(finding: Finding) -> tuple[str, ...]:
        if finding.subject is None:
            return finding.diagnostic.sheet or "", finding.detail
        name = name_of(finding.subject)
        is_plain = name.mode and len(ids.get(name[:3], ())) <= 1
        return *name[:3], "" if is_plain else name.id, fold(finding.subject.action), finding.detail

    return tuple("\n".join(identity(finding)) for finding in findings)
