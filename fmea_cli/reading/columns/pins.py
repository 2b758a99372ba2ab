"""The columns that a user names, with `--column` or in `fmea.yaml`."""

import re
from collections.abc import Sequence

from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import FACTORS, SEVERITY, symbol
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold, listed
from fmea_cli.reading.columns.roles import RATING_ROLES, ROLES
from fmea_cli.reading.columns.source import SourceColumn, together

# A role that is to have no column has None.
Pins = dict[str, SourceColumn | None]

_HEADER = regex(r"\[(.*)\](?:#([1-9][0-9]{0,4}))?", re.DOTALL)


def pinned_columns(columns: Sequence[SourceColumn], settings: Settings) -> Pins:
    """Raises ValueError if a column that is named is not there."""
    pins: Pins = {}
    for typed, name in settings.column.items():
        role = role_name(typed)
        if role is None:
            raise settings.fault("column", f"'{typed}' is no role. Use one of: {', '.join(ROLES)}.")
        is_header = any(fold(column.heading.text) == fold(header_text(name)) for column in columns)
        if fold(name) == "none":
            pins[role] = None
        elif role == SEVERITY and "+" in name and not is_header:
            pins[role] = together([find_column(part.strip(), columns, True) for part in name.split("+")])
        else:
            pins[role] = find_column(name, columns, role in RATING_ROLES)
    factors = [column for role, column in pins.items() if role in FACTORS and column]
    if len(set(factors)) < len(factors):
        raise settings.fault("column", "one column is named for two factors. Give each its own.")
    return pins


def role_name(typed: str) -> str | None:
    """The role that `--column` means by `S`, `Severity`, `after_O` and so on."""
    whole = fold(typed).replace("_", "-").replace(" ", "-")
    kind, dash, name = whole.rpartition("-")
    name = next((factor for factor in FACTORS if fold(symbol(factor)) == name), name)
    return next(
        (role for role in (whole, (kind + dash + name).removeprefix("failure-")) if role in ROLES), None
    )


def header_text(name: str) -> str:
    return match[1] if (match := _HEADER.fullmatch(name)) else name


def find_column(name: str, columns: Sequence[SourceColumn], holds_ratings: bool) -> SourceColumn:
    """By header or by letter. `D:D` is always the letter, `[D]` the header, and `[D]#2` the second such."""
    letters = re.fullmatch(r"([A-Z]{1,3})(:\1)?", name.upper())
    found = [column for column in columns if letters and column.letter == letters[1]]
    if not (letters and letters[2]):
        header = _HEADER.fullmatch(name)
        at = int(header[2] or 1) if header else 1
        found += _headed(name, columns)[:1] or _headed(header_text(name), columns)[at - 1 : at]
    if len(set(found)) > 1 and holds_ratings:
        found = [column for column in found if column.profile.holds_figures] or found
    if len(set(found)) > 1:
        by_letter, by_header = (f"{column.letter}:{column.letter}" for column in found)
        raise ValueError(f"'{name}' is both a letter and a header. Write {by_letter} or {by_header}.")
    if not found:
        headers = listed((column for column in columns if column.heading.text), 30)
        raise ValueError(f"no column has the letter or the header '{name}'. The columns are {headers}.")
    return found[0]


def _headed(text: str, columns: Sequence[SourceColumn]) -> list[SourceColumn]:
    return [column for column in columns if fold(column.heading.text) == fold(text)]


def lasting_name(column: SourceColumn, columns: Sequence[SourceColumn]) -> str:
    """A name that still finds the column after it has moved, and never finds another."""
    if column.parts:
        return "+".join(lasting_name(part, columns) for part in column.parts)
    title = column.heading.title
    if not title:
        return f"{column.letter}:{column.letter}"
    at = _headed(title, columns).index(column) + 1
    is_plain = at == 1 and not re.fullmatch("[a-z]{1,2}|none", fold(title))
    return title if is_plain else f"[{title}]" + f"#{at}" * (at > 1)


def column_flag(role: str, column: SourceColumn | None, columns: Sequence[SourceColumn]) -> str:
    if column is None:
        return f"--column {role}=none"
    letters = (part.letter for part in column.sheet_columns)
    return f"--column {role}=" + "+".join(
        f"{letter}:{letter}" if _headed(letter, columns) else letter for letter in letters
    )
