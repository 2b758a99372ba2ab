"""Telling of a mode that nobody has rated once, while the gate and its baseline still see each cell."""

from collections.abc import Iterable
from dataclasses import dataclass, field, fields, replace

from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.text import listed


@dataclass(frozen=True, slots=True)
class UnratedCell(Diagnostic):
    """A missing rating of a mode that has no rating at all."""

    # The mode's first such cell.
    first_cell: str | None = field(default=None, compare=False, repr=False)

    @classmethod
    def of(cls, found: Diagnostic, first_cell: str) -> "UnratedCell":
        return cls(**{part.name: getattr(found, part.name) for part in fields(found)}, first_cell=first_cell)


def once_a_mode(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    """The warnings about the cells of each unrated mode as one. Errors stay apart: each is to be settled."""
    groups: dict[object, list[Diagnostic]] = {}
    for at, found in enumerate(diagnostics):
        if isinstance(found, UnratedCell) and found.level == "warning":
            groups.setdefault((found.file, found.sheet, found.first_cell), []).append(found)
        else:
            groups[at] = [found]
    return [cells[0] if len(cells) == 1 else _for_the_mode(cells) for cells in groups.values()]


def _for_the_mode(cells: list[Diagnostic]) -> Diagnostic:
    where = listed(found.cell for found in cells)
    return replace(cells[0], message=f"this mode is not rated: {where} may be anywhere on the scale.")
