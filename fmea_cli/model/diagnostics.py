"""What went wrong or deserves a look, as records with a stable code."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

Level = Literal["error", "warning", "note"]

Code = Literal[
    # Files
    "unreadable-file", "damaged-file", "password-protected", "unsupported-format", "too-large",
    "guessed-encoding", "garbled-text", "own-export", "no-worksheets", "cannot-write",
    # Layout
    "layout", "no-table", "no-rating-columns", "no-rated-rows", "ambiguous-columns", "guessed-column",
    "unused-column", "no-detection", "skipped-sheet", "skipped-row", "shifted-fields", "uneven-row",
    "unlabelled-row", "joined-rows", "unconfirmed-columns", "repeated-sheet", "reversed-scale",
    "struck-through", "only-example", "lacking-factor", "other-method",
    # Ratings
    "off-scale", "unknown-rating", "beliefs-over-100", "missing-rating", "zero-rating", "error-cell",
    "unsaved-formula", "date-as-range", "several-ratings", "label-mismatch", "default-labels",
    "inherited-rating", "small-scale", "missing-score", "absent-member", "ambiguous-scale",
    "scale-mismatch", "meant-zero", "shares-over-1",
    # Actions
    "ambiguous-date", "unknown-date", "unknown-status", "overdue", "no-due-date", "forecast",
    # Settings
    "bad-option", "bad-config", "bad-scale", "bad-rules", "bad-baseline", "not-applicable",
    # Comparing
    "not-rerated", "renumbered", "reworded", "different-scales", "cut-short",
    # Gate and lint
    "max-rpn", "max-score", "max-severity", "max-ap", "no-action", "rpn-mismatch", "ap-mismatch",
    "duplicate-id", "inconsistent-severity", "worse-after-action", "baselined", "stale-baseline",
    "lost-worksheet", "skipped-file", "unused-pattern", "shadowed-config", "unreachable-limit",
    "unchecked-risk", "internal-error",
]  # fmt: skip


@dataclass(frozen=True, slots=True)
class Diagnostic:
    """One error, warning or note. The message says what was found and how to fix it."""

    level: Level
    code: Code
    message: str
    file: str | None = None
    sheet: str | None = None
    cell: str | None = None
    value: str | None = None
    # Where the cell is in a text file. Internal: annotations in CI need it.
    line: int | None = field(default=None, compare=False, repr=False)
    # Where it is in a PDF.
    page: int | None = field(default=None, compare=False, repr=False)

    @property
    def where(self) -> str:
        sheet = None if self.sheet is None else f"sheet '{self.sheet}'"
        cell = None if self.cell is None else f"cell {self.cell}"
        page = None if self.page is None else f"page {self.page}"
        return ", ".join(part for part in (self.file, sheet, page, cell) if part)

    def __str__(self) -> str:
        return f"{self.where}: {self.message}" if self.where else self.message


class FmeaError(Exception):
    """Bad input or usage. `diagnostics` lists every fault that was found."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


def refusal(code: Code, message: str, file: str | None = None, sheet: str | None = None) -> FmeaError:
    return FmeaError([Diagnostic("error", code, message, file, sheet)])


def raise_errors(diagnostics: Iterable[Diagnostic]) -> None:
    if errors := [found for found in diagnostics if found.level == "error"]:
        raise FmeaError(errors)


def internal_error(error: BaseException, file: str | None = None) -> Diagnostic:
    if isinstance(error, MemoryError):
        return Diagnostic("error", "too-large", "there is not enough memory. Split the worksheet.", file)
    message = (
        f"fmea failed ({type(error).__name__}: {error}). This is a bug; "
        "set FMEA_DEBUG=1 for a traceback to report."
    )
    return Diagnostic("error", "internal-error", message, file)
