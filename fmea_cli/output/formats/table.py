"""The list of output formats. Each is imported only when used, since some take long to load."""

from collections.abc import Iterator
from importlib import import_module
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.text import listed
from fmea_cli.output.view import View


class Format(NamedTuple):
    module: str
    suffixes: tuple[str, ...]
    function: str = "render"


FORMATS = {
    "table": Format("terminal", (".txt",)),
    "text": Format("findings", (".txt",), "render_text"),
    "json": Format("json_text", (".json",)),
    "csv": Format("csv_text", (".csv",)),
    "markdown": Format("markdown", (".md", ".markdown")),
    "xlsx": Format("xlsx.export", (".xlsx",)),
    "html": Format("html.report", (".html", ".htm")),
    "junit": Format("junit", (".xml",)),
    "sarif": Format("sarif", (".sarif", ".json")),
    "github": Format("findings", (".txt",), "render_github"),
}
_TEXTS_A_PIECE = 2000
_ALIASES = {"md": "markdown", "text": "table", "table": "text"}


def canonical(name: str, allowed: tuple[str, ...]) -> str | None:
    return next((known for known in (name.lower(), _ALIASES.get(name.lower())) if known in allowed), None)


def choose_format(allowed: tuple[str, ...], name: str | None, output: str | None) -> str:
    """By `--format`, else by the extension of `-o`, else the first that is allowed."""
    chosen = canonical(name, allowed) if name else None
    if name and not chosen:
        raise refusal("bad-option", f"--format: '{name}' is not allowed here. Use one of: {listed(allowed)}.")
    if output is None:
        if chosen == "xlsx":
            raise refusal("bad-option", "--format: a workbook needs a file. Add -o NAME.xlsx.")
        return chosen or allowed[0]
    suffix = Path(output).suffix.lower()
    fitting = [known for known in allowed if suffix in FORMATS[known].suffixes]
    if chosen and fitting and chosen not in fitting:
        raise refusal(
            "bad-option", f"--format {chosen} does not go with a {suffix} file. Leave out one of the two."
        )
    if not chosen and not fitting:
        suffixes = listed(dict.fromkeys(FORMATS[known].suffixes[0] for known in allowed))
        raise refusal(
            "bad-option", f"-o: the format of '{output}' is unknown. End the name in one of: {suffixes}."
        )
    return chosen or fitting[0]


def render(view: View, name: str) -> Iterator[str | bytes]:
    """The output piece by piece. A format gives it whole, or as many small texts if it can be very long."""
    module, _, function = FORMATS[name]
    content = getattr(import_module(f"{__package__}.{module}"), function)(view)
    if isinstance(content, str | bytes):
        yield content
    else:
        while texts := list(islice(content, _TEXTS_A_PIECE)):
            yield "".join(texts)
