"""Ranking and checking many worksheets, each on its own so that one bad file stops no other."""

import os
import signal
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Literal

from fmea_cli.analysis.gate import baseline
from fmea_cli.analysis.gate.checks import find_findings, is_missing
from fmea_cli.analysis.gate.discovery import Found
from fmea_cli.analysis.gate.finding import Finding
from fmea_cli.config.options import resolve_settings
from fmea_cli.methods.table import check_options_are_used, find_method
from fmea_cli.model.diagnostics import Diagnostic, FmeaError, internal_error
from fmea_cli.model.text import counted
from fmea_cli.ranking.ranker import rank_worksheet
from fmea_cli.ranking.result import RankedItem, Ranking
from fmea_cli.reading.loader import load_files

Status = Literal["passed", "failed", "error", "skipped"]
# Below this, starting other processes costs more than it saves.
_WORTH_SHARING_BYTES = 100_000


@dataclass(frozen=True)
class FileResult:
    file: str
    status: Status
    diagnostics: tuple[Diagnostic, ...]
    method: str | None = None
    modes: int | None = None
    missing: int | None = None
    top: RankedItem | None = None
    # The baseline in use, and what it would hold if written now.
    baseline_file: str | None = None
    records: tuple[baseline.Record, ...] = ()
    # Whatever the job's `use` made of the ranking.
    product: object = None


@dataclass(frozen=True)
class Job:
    options: Mapping[str, object]
    writes_baseline: bool = False
    # Runs in the worker, where the ranking is: it exports it, or boils it down.
    use: Callable[[Ranking], object] | None = None


def run_batch(files: Sequence[Found], job: Job, workers: int | None = None) -> Iterator[FileResult | None]:
    """One result a file, in order; None for an export of our own."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    size = sum(os.path.getsize(one.file) for one in files if os.path.isfile(one.file))
    workers = min(workers or (cores if size > _WORTH_SHARING_BYTES else 1), len(files))
    if workers <= 1:
        yield from map(partial(_run_one, job), files)
        return

    from concurrent.futures import ProcessPoolExecutor
    from concurrent.futures.process import BrokenProcessPool

    done = 0
    while done < len(files):
        # After a worker has died, as for lack of memory, one file at a time shows which is to blame.
        chunk = max(1, min(8, len(files) // (4 * workers))) if workers > 1 else 1
        pool = ProcessPoolExecutor(
            workers, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN)
        )
        try:
            for result in pool.map(partial(_run_one, job), files[done:], chunksize=chunk):
                done += 1
                yield result
        except BrokenProcessPool:
            if workers == 1:
                message = "the process reading it was stopped, perhaps for lack of memory."
                yield FileResult(
                    files[done].file, "error", (Diagnostic("error", "too-large", message, files[done].file),)
                )
                done += 1
            workers = 1
        finally:
            pool.shutdown(cancel_futures=True)


def _run_one(job: Job, found: Found) -> FileResult | None:
    file = found.file
    try:
        return _check(job, file)
    except FmeaError as error:
        faults = tuple(replace(fault, file=fault.file or file) for fault in error.diagnostics)
    except Exception as error:
        faults = (internal_error(error, file),)
    if found.is_named or faults[0].code not in ("own-export", "no-table"):
        return FileResult(file, "error", faults)
    return (
        FileResult(file, "skipped", (replace(faults[0], level="note"),))
        if faults[0].code == "no-table"
        else None
    )


def _check(job: Job, file: str) -> FileResult:
    settings = resolve_settings(Path(file), job.options)
    worksheet = load_files([file], settings)
    find_method(settings)
    check_options_are_used(settings, [settings.method])
    ranking = rank_worksheet(worksheet, settings)
    findings = find_findings(ranking)
    path = settings.baseline or (baseline.DEFAULT_BASELINE if job.writes_baseline else None)
    records: list[baseline.Record] = []
    diagnostics = [one.diagnostic for one in findings]
    if path:
        name = baseline.relative_name(file, path)
        failing = [one for one in findings if one.diagnostic.level == "error"]
        records = [baseline.record(one, name) for one in failing]
        known = records if job.writes_baseline else baseline.read_baseline(path).get(name, [])
        diagnostics = _without([failing[at] for at in baseline.accepted(records, known)], findings, file)
    return FileResult(
        file,
        "failed" if any(one.level == "error" for one in diagnostics) else "passed",
        tuple(diagnostics),
        ranking.method,
        len(worksheet.modes),
        sum(map(is_missing, ranking.diagnostics)),
        ranking.item(ranking.entries[0]),
        path,
        tuple(records) if job.writes_baseline else (),
        job.use(ranking) if job.use else None,
    )


def _without(excused: Sequence[Finding], findings: Sequence[Finding], file: str) -> list[Diagnostic]:
    hidden = set(map(id, excused))
    note = Diagnostic(
        "note", "baselined", f"{counted(len(hidden), 'finding')} in the baseline, and no worse.", file
    )
    return [one.diagnostic for one in findings if id(one) not in hidden] + [note] * bool(hidden)


def exit_code(results: Sequence[FileResult]) -> int:
    statuses = {result.status for result in results}
    if "error" in statuses or statuses <= {"skipped"}:
        return 2
    return int("failed" in statuses)
