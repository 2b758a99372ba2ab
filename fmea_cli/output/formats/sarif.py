"""SARIF 2.1.0, for code scanning."""

import json
import os
from pathlib import Path
from urllib.parse import quote

from fmea_cli import __version__
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.output.formats.findings import line_number, repository_path
from fmea_cli.output.plain_text import one_line
from fmea_cli.output.view import Payload
from fmea_cli.output.views.batch import CheckView

# Brackets would make a link, and braces a placeholder.
_ESCAPES = str.maketrans({"[": "\\[", "]": "\\]", "\\": "\\\\", "{": "{{", "}": "}}"})


def render(view: CheckView) -> str:
    codes = sorted({one.code for one in view.diagnostics})
    rules = [{"id": code, "shortDescription": {"text": code.replace("-", " ")}} for code in codes]
    run = {
        "tool": {"driver": {"name": "fmea", "version": __version__, "rules": rules}},
        "invocations": [
            {"executionSuccessful": not view.general and all(one.status != "error" for one in view.results)}
        ],
        "results": [_result(one, codes.index(one.code)) for one in view.diagnostics],
    }
    log = {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}
    return json.dumps(log, indent=2) + "\n"


def _result(diagnostic: Diagnostic, rule: int) -> Payload:
    result: Payload = {
        "ruleId": diagnostic.code,
        "ruleIndex": rule,
        "level": diagnostic.level,
        "message": {"text": one_line(str(diagnostic)).translate(_ESCAPES)},
        "properties": {"sheet": diagnostic.sheet, "cell": diagnostic.cell},
    }
    if diagnostic.file:
        path = repository_path(diagnostic.file)
        uri = Path(path).as_uri() if Path(path).is_absolute() else quote(os.fsencode(path))
        # Code scanning wants a line even for a workbook.
        location: Payload = {
            "physicalLocation": {
                "artifactLocation": {"uri": uri},
                "region": {"startLine": line_number(diagnostic) or 1},
            }
        }
        if diagnostic.cell:
            name = "!".join(filter(None, (diagnostic.sheet, diagnostic.cell)))
            location["logicalLocations"] = [
                {"name": diagnostic.cell, "fullyQualifiedName": name, "kind": "element"}
            ]
        result["locations"] = [location]
    return result
