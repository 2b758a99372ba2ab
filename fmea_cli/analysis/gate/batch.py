"""Checking many worksheets, each on its own so that one bad file stops no other."""

import os
import signal
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from fmea_cli.analysis.gate import baseline
from fmea_cli.analysis.gate.baseline import Known
from fmea_cli.analysis.gate.coverage import Coverage
from fmea_cli.analysis.gate.discovery import Found
from fmea_cli.analysis.gate.verdict import FileResult, Job, judge
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.text import listed

# Below this, starting other processes costs more than it saves.
_WORTH_SHARING_BYTES = 100_000
# Windows cannot wait for more.
_MOST_WORKERS = 61


class Run(NamedTuple):
    paths: Sequence[str]
    results: Sequence[FileResult]
    # The diagnostics that belong to no one worksheet.
    general: Sequence[Diagnostic]

    @property
    def exit_code(self) -> int:
        faults = {fault.code for fault in self.general if fault.level == "error"}
        statuses = {result.status for result in self.results}
        if "error" in statuses or "no-worksheets" in faults:
            return 2
        return int("failed" in statuses or bool(faults))

    @property
    def has_worksheets(self) -> bool:
        return any(result.status != "skipped" for result in self.results)


def conclude(paths: Sequence[str], coverage: Coverage, is_strict: bool, may_be_empty: bool = False) -> Run:
    losses = [] if coverage.job.writes_baseline else coverage.losses()
    results = [*(result for result in coverage.results if not result.is_own_export), *losses]
    general = [*coverage.config_faults(), *coverage.passed_over(), *coverage.left_out()]
    if coverage.read and not may_be_empty:
        general += coverage.empty_places()
    elif not may_be_empty:
        message = f"no worksheet was found in {listed(paths)}. Check the path."
        general.append(Diagnostic("error", "no-worksheets", message))
    if is_strict:
        general = [replace(note, level="error") if note.level == "warning" else note for note in general]
    return Run(paths, sorted(results, key=lambda result: Path(result.file).parts), general)


def renewed_baselines(coverage: Coverage) -> Iterator[tuple[str, dict[str, Known], list[str]]]:
    """Each baseline's path, its new content, and the files that it forgets. Files not checked stay."""
    for path, lost in coverage.lost_files().items():
        results = [result for result in coverage.results if _is_same_file(result.baseline_file, path)]
        by_file = dict(coverage.job.read_baseline(path))
        gone = [*lost, *(result.file for result in results if result.status == "skipped")]
        forgotten = [file for file in gone if by_file.pop(baseline.relative_name(file, path), None)]
        renewed = {
            baseline.relative_name(result.file, path): result.known for result in results if result.known
        }
        if renewed or forgotten:
            yield path, by_file | renewed, forgotten


def _is_same_file(first: str | None, second: str) -> bool:
    return first is not None and (first == second or os.path.realpath(first) == os.path.realpath(second))


def run_batch(files: Sequence[Found], job: Job, workers: int | None = None) -> Iterable[FileResult]:
    """One result a file, in order."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    size = sum(os.path.getsize(found.file) for found in files if os.path.isfile(found.file))
    workers = min(workers or (cores if size > _WORTH_SHARING_BYTES else 1), len(files), _MOST_WORKERS)
    return map(partial(judge, job), files) if workers <= 1 else _in_parallel(files, job, workers)


def _in_parallel(files: Sequence[Found], job: Job, workers: int) -> Iterator[FileResult]:
    from concurrent.futures import ProcessPoolExecutor
    from concurrent.futures.process import BrokenProcessPool

    done = 0
    while done < len(files):
        # After a worker has died, as for lack of memory, one file at a time shows which is to blame.
        chunk = max(1, min(4, len(files) // (4 * workers))) if workers > 1 else 1
        pool = ProcessPoolExecutor(
            workers, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN)
        )
        try:
            for result in pool.map(partial(judge, job), files[done:], chunksize=chunk):
                done += 1
                yield result
        except BrokenProcessPool:
            if workers == 1:
                message = "the process reading it was stopped, perhaps for lack of memory."
                file = files[done].file
                yield FileResult(file, "error", (Diagnostic("error", "too-large", message, file),))
                done += 1
            workers = 1
        finally:
            pool.shutdown(cancel_futures=True)
