"""SARIF 2.1.0, as GitHub's code scanning asks for it."""

import hashlib
import json
import os
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from fmea_cli import __version__
from fmea_cli.config.yaml_file import Node, as_mapping, read_bundled
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.text import composed
from fmea_cli.output.formats.findings import line_number, repository_path
from fmea_cli.output.plain_text import one_line
from fmea_cli.output.view import Payload
from fmea_cli.output.views.batch import CheckView

# For each diagnostic code, what it `means` and its `fix`.
CODES = Path(__file__).with_name("codes.yaml")
# Code scanning rejects a file with more.
MOST_RESULTS = 25_000
# Brackets would make a link, and braces a placeholder.
_ESCAPES = str.maketrans({"[": "\\[", "]": "\\]", "\\": "\\\\", "{": "{{", "}": "}}"})


class _Alert(NamedTuple):
    diagnostic: Diagnostic
    path: str
    fingerprint: str


def render(view: CheckView) -> str:
    alerts = list(_alerts(view))
    # Notes are no faults, so they tell of the run and raise no alerts.
    remarks = [("note", text) for text in view.summary()]
    remarks += [("note", f"{note} ({note.code})") for note in view.diagnostics if note.level == "note"]
    if len(alerts) > MOST_RESULTS:
        text = f"Only {MOST_RESULTS:,} of {len(alerts):,} findings are listed, errors first."
        remarks.append(("warning", text))
        alerts = sorted(alerts, key=lambda alert: alert.diagnostic.level != "error")[:MOST_RESULTS]
    codes = sorted({alert.diagnostic.code for alert in alerts})
    notifications = [{"level": level, "message": _message(text)} for level, text in remarks]
    meanings = read_bundled(CODES)
    rules = [_rule(code, meanings) for code in codes]
    run = {
        "tool": {"driver": {"name": "fmea", "version": __version__, "rules": rules}},
        "invocations": [
            {"executionSuccessful": view.run.exit_code < 2, "toolExecutionNotifications": notifications}
        ],
        "results": [_result(alert, codes.index(alert.diagnostic.code)) for alert in alerts],
    }
    log = {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}
    return json.dumps(log, indent=2) + "\n"


def _alerts(view: CheckView) -> Iterator[_Alert]:
    found = [pair for result in view.results for pair in zip_longest(result.diagnostics, result.identities)]
    found += [(general, general.message) for general in view.general]
    seen: Counter[str] = Counter()
    locate = cache(repository_path)
    for diagnostic, identity in found:
        if diagnostic.level != "note":
            path = locate(diagnostic.file or view.run.paths[0])
            known_by = f"{composed(path)}\n{diagnostic.code}\n{identity or ''}"
            digest = hashlib.sha256(known_by.encode(errors="backslashreplace")).hexdigest()[:32]
            seen[digest] += 1
            yield _Alert(diagnostic, path, f"{digest}:{seen[digest]}")


def _message(text: str) -> Payload:
    return {"text": one_line(text).translate(_ESCAPES)}


def _rule(code: str, meanings: dict[str, Node]) -> Payload:
    texts = as_mapping(meanings[code], code)
    return {
        "id": code,
        "shortDescription": {"text": code.replace("-", " ")},
        "fullDescription": {"text": texts["means"]},
        "help": {"text": texts["fix"]},
    }


def _result(alert: _Alert, rule: int) -> Payload:
    diagnostic, path, fingerprint = alert
    uri = Path(path).as_uri() if Path(path).is_absolute() else quote(os.fsencode(path))
    # Code scanning wants a line even for a workbook.
    region = {"startLine": line_number(diagnostic) or 1}
    location: Payload = {"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}
    if diagnostic.cell:
        name = "!".join(filter(None, (diagnostic.sheet, diagnostic.cell)))
        logical = {"name": diagnostic.cell, "fullyQualifiedName": name, "kind": "element"}
        location["logicalLocations"] = [logical]
    return {
        "ruleId": diagnostic.code,
        "ruleIndex": rule,
        "level": diagnostic.level,
        "message": _message(str(diagnostic)),
        "locations": [location],
        # The one key that code scanning reads.
        "partialFingerprints": {"primaryLocationLineHash": fingerprint},
        "properties": {"sheet": diagnostic.sheet, "cell": diagnostic.cell},
    }
