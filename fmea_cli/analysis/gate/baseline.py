"""The baseline file: the worksheets that a team checks, and the findings that it has accepted for now."""

import json
import os
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from math import inf
from pathlib import Path
from typing import Any, NamedTuple

from fmea_cli.analysis.gate.finding import Finding
from fmea_cli.config.paths import on_disk, relative
from fmea_cli.model import limits
from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.matching import own_id, sheet_of
from fmea_cli.model.text import composed

VERSION = 3
DEFAULT_BASELINE = "fmea-baseline.json"
# What an entry under "worksheets" holds, in the order of `Known`.
_WORKSHEET_KEYS = ("sheets", "factors", "scale", "members")


class Terms(NamedTuple):
    """Why a finding is accepted, and the last day on which it is."""

    reason: str = ""
    until: date | None = None


class Record(NamedTuple):
    """A finding, known by what it is about and never by its row."""

    code: str
    sheet: str = ""
    item: str = ""
    mode: str = ""
    id: str = ""
    action: str = ""
    detail: str = ""
    value: tuple[float, ...] = ()
    certain: bool = True
    # For each factor, the highest rating that it may have.
    ratings: tuple[tuple[str, float], ...] = ()
    # As in `Risk`. None if the finding is about no limit, or was recorded before version 3.
    causes: tuple[tuple[str, float], ...] | None = None
    terms: Terms = Terms()

    @property
    def state(self) -> tuple[object, ...]:
        return self.action, self.value, self.certain, self.ratings, self.causes


@dataclass(frozen=True)
class Known:
    """What a baseline holds of one worksheet."""

    records: tuple[Record, ...] = ()
    # Version 1 recorded none of these. A text file has one sheet, with an empty name.
    sheets: tuple[str, ...] = ()
    factors: tuple[str, ...] = ()
    # For each factor, its bounds from the least risk to the most.
    scale: tuple[str, ...] = ()
    members: tuple[str, ...] = ()


def relative_name(file: str, baseline: str) -> str:
    """From the baseline's own folder, so that it holds in any checkout."""
    return composed(relative(os.path.realpath(file), Path(os.path.realpath(baseline)).parent))


def file_of(name: str, baseline: str) -> str:
    whole = os.path.join(Path(os.path.realpath(baseline)).parent, name)
    return on_disk(os.path.normpath(relative(whole, os.curdir)))


def record(finding: Finding) -> Record:
    subject, code = finding.subject, finding.diagnostic.code
    if subject is None:
        return Record(code, finding.diagnostic.sheet or "", detail=finding.detail)
    names = sheet_of(subject), subject.item, subject.mode, own_id(subject), subject.action
    value, ratings, by_cause = finding.risk or (finding.value or (), finding.ratings, None)
    # A rating with no upper bound cannot rise, and JSON has no word for it.
    tops = tuple((factor, rating.expected.high) for factor, rating in ratings if rating.expected.high < inf)
    causes = None if by_cause is None else tuple(sorted(by_cause.items()))
    return Record(code, *names, finding.detail, tuple(value), finding.is_certain, tops, causes)


def baseline_text(by_file: Mapping[str, Known]) -> str:
    """One entry a line, sorted, so that a change to it reads well in a review."""
    files = sorted(by_file.items())
    worksheets = (
        _filled({"file": file, **{key: getattr(known, key) for key in _WORKSHEET_KEYS}})
        for file, known in files
    )
    findings = (
        {"file": file, **_written(entry)}
        for file, known in files
        for entry in sorted(known.records, key=lambda entry: (*entry[:-2], str(entry[-2:])))
    )
    return f'{{"version": {VERSION}, "worksheets": {_lines(worksheets)}, "findings": {_lines(findings)}}}\n'


def _written(entry: Record) -> dict[str, object]:
    (reason, until), causes = entry.terms, entry.causes
    fields: dict[str, object] = dict(zip(Record._fields[:-2], entry, strict=False))
    fields |= {"value": tuple(map(_finite, entry.value)), "ratings": dict(entry.ratings)}
    scores = {} if causes is None else {"causes": {cause: _finite(score) for cause, score in causes}}
    return _filled(fields) | scores | _filled({"reason": reason, "until": str(until or "")})


def _finite(value: float) -> float | None:
    """JSON has no infinity."""
    return None if value == inf else value


def _filled(fields: Mapping[str, object]) -> dict[str, object]:
    return {key: value for key, value in fields.items() if value not in ("", (), {})}


def _lines(entries: Iterable[Mapping[str, object]]) -> str:
    return "[" + ",".join(f"\n  {json.dumps(entry, ensure_ascii=False)}" for entry in entries) + "\n]"


def read_baseline(path: str) -> Mapping[str, Known]:
    try:
        stat = os.stat(path)
        if stat.st_size > limits.FILE_BYTES:
            raise limits.too_large(path, "the file is too large", limits.megabytes(limits.FILE_BYTES))
        return _read(os.path.abspath(path), stat.st_mtime_ns, stat.st_size, stat.st_ino)
    except OSError as error:
        message = f"cannot be read: {error.strerror}. Make it with --write-baseline."
        raise refusal("bad-baseline", message, path) from None
    except (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError) as error:
        message = f"is not a baseline that this release can read ({error}). Restore it, or name another file."
        raise refusal("bad-baseline", message, path) from None


@lru_cache(maxsize=4)
def _read(path: str, *_state: int) -> dict[str, Known]:
    document = json.loads(Path(path).read_bytes())
    if document["version"] not in (1, 2, VERSION):
        raise ValueError(f"version {document['version']}")
    records: defaultdict[str, list[Record]] = defaultdict(list)
    for entry in document["findings"]:
        records[composed(entry.pop("file"))].append(_parsed(entry))
    listed = {composed(entry["file"]): entry for entry in document.get("worksheets", ())}
    return {
        file: Known(
            tuple(records[file]),
            *(tuple(map(composed, listed.get(file, {}).get(key, ()))) for key in _WORKSHEET_KEYS),
        )
        for file in {*records, *listed}
    }


def _parsed(fields: dict[str, Any]) -> Record:
    reason, until = fields.pop("reason", ""), fields.pop("until", None)
    entry = Record(**fields, terms=Terms(reason, None if until is None else date.fromisoformat(until)))
    value = tuple(map(_score, entry.value))
    if len(value) not in (0, 2) or not all(isinstance(text, str) for text in (*entry[:7], reason)):
        raise ValueError("a finding is malformed")
    if entry.code == "inconsistent-severity":
        # Version 1 tied these to a mode.
        return Record(entry.code, entry.sheet, detail=entry.detail, terms=entry.terms)
    ratings = tuple((factor, _number(rating)) for factor, rating in dict(entry.ratings).items())
    if "causes" in fields:
        entry = entry._replace(causes=tuple((cause, _score(top)) for cause, top in fields["causes"].items()))
    return entry._replace(value=value, certain=bool(entry.certain), ratings=ratings)


def _score(value: Any) -> float:
    return inf if value is None else _number(value)


def _number(value: Any) -> float:
    # Nothing is greater than NaN, which would therefore excuse anything.
    if not isinstance(value, int | float) or not -inf < value < inf:
        raise ValueError(f"{value} is no number")
    return value
