"""The findings a team has accepted for now. They are known by what they are about, never by their row."""

import json
import os
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import asdict, dataclass, replace
from functools import lru_cache
from math import inf
from pathlib import Path

from fmea_cli.analysis.gate.finding import Finding
from fmea_cli.model import limits
from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.text import fold

VERSION = 1
DEFAULT_BASELINE = "fmea-baseline.json"


@dataclass(frozen=True, order=True)
class Record:
    # From the baseline's own folder, so that it holds in any checkout.
    file: str
    code: str
    item: str = ""
    mode: str = ""
    id: str = ""
    action: str = ""
    detail: str = ""
    value: tuple[float, ...] = ()
    certain: bool = True


def relative_name(file: str, baseline: str) -> str:
    return Path(os.path.relpath(os.path.realpath(file), Path(os.path.realpath(baseline)).parent)).as_posix()


def record(finding: Finding, file: str) -> Record:
    subject = finding.subject
    mode = subject and (subject.parent or subject)
    names = (
        (subject.item, subject.mode, mode.id if mode.has_own_id else "", subject.action)
        if subject and mode
        else ("",) * 4
    )
    return Record(
        file, finding.diagnostic.code, *names, finding.detail, tuple(finding.value or ()), finding.is_certain
    )


def baseline_text(records: Iterable[Record]) -> str:
    """One finding a line, sorted, so that a change to it reads well in a review."""
    lines = [
        json.dumps(
            {key: value for key, value in asdict(one).items() if value not in ("", ())}, ensure_ascii=False
        )
        for one in sorted(records)
    ]
    return f'{{"version": {VERSION}, "findings": [' + ",".join(f"\n  {line}" for line in lines) + "\n]}\n"


def read_baseline(path: str) -> dict[str, list[Record]]:
    """The records by file."""
    try:
        stat = os.stat(path)
        if stat.st_size > limits.FILE_BYTES:
            raise limits.too_large(path, "the file is too large", limits.megabytes(limits.FILE_BYTES))
        return _read(os.path.abspath(path), stat.st_mtime_ns, stat.st_size)
    except OSError as error:
        raise refusal(
            "bad-baseline", f"cannot be read: {error.strerror}. Make it with --write-baseline.", path
        ) from None
    except (ValueError, TypeError, KeyError, RecursionError) as error:
        message = f"is not a baseline that this release can read ({error}). Restore it, or name another file."
        raise refusal("bad-baseline", message, path) from None


@lru_cache(maxsize=4)
def _read(path: str, _changed: int, _size: int) -> dict[str, list[Record]]:
    document = json.loads(Path(path).read_bytes())
    if document["version"] != VERSION:
        raise ValueError(f"version {document['version']}")
    by_file = defaultdict(list)
    for entry in document["findings"]:
        one = Record(**entry)
        value = tuple(map(float, one.value))
        if len(value) not in (0, 2) or not all(
            isinstance(text, str)
            for text in (one.file, one.code, one.item, one.mode, one.id, one.action, one.detail)
        ):
            raise ValueError("a finding is malformed")
        by_file[one.file].append(replace(one, value=value))
    return dict(by_file)


_KEYS: tuple[Callable[[Record], Hashable], ...] = (
    lambda one: (fold(one.id), fold(one.item), fold(one.mode)),
    lambda one: one.mode and (fold(one.item), fold(one.mode)),
    lambda one: fold(one.id),
)


def accepted(found: Sequence[Record], known: Sequence[Record]) -> set[int]:
    """The places of the findings that the baseline has and that are no worse. Each record excuses one."""
    waiting = sorted(range(len(found)), key=lambda at: found[at].value, reverse=True)
    unused = sorted(known, key=lambda one: one.value)
    excused = set()
    for key in _KEYS:
        by_key: defaultdict[Hashable, list[Record]] = defaultdict(list)
        for one in unused:
            by_key[one.code, one.detail, fold(one.action), key(one)].append(one)
        unmatched = []
        for at in waiting:
            one = found[at]
            if key(one) and (earlier := by_key.get((one.code, one.detail, fold(one.action), key(one)))):
                if not _is_worse(one, earlier.pop()):
                    excused.add(at)
            else:
                unmatched.append(at)
        waiting, unused = unmatched, [one for records in by_key.values() for one in records]
    return excused


def _is_worse(now: Record, before: Record) -> bool:
    return max(now.value, default=-inf) > max(before.value, default=-inf) or now.certain > before.certain
