"""What a result looks like, apart from any format."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.unrated import once_a_mode

SCHEMA = 1
Value = str | float | None
Payload = dict[str, object]


class Coded(Sequence[Value]):
    """A column of few different values, in which each row holds a code: the index of its value."""

    def __init__(self, codes: Sequence[int], values: Sequence[Value]) -> None:
        self.codes, self.values = codes, values

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, row: Any) -> Any:
        codes = self.codes[row]
        return list(map(self.values.__getitem__, codes)) if isinstance(row, slice) else self.values[codes]

    def __iter__(self) -> Iterator[Value]:
        return map(self.values.__getitem__, self.codes)


class DataColumn(NamedTuple):
    header: str
    values: Sequence[Value]
    # For each row, whether its value rests on a missing rating. Empty if none does.
    imputed: Sequence[Value] = ()
    # A workbook keeps it for scripts, out of a reader's sight.
    is_folded: bool = False


class DataTable(NamedTuple):
    """For spreadsheets: numbers stay numbers, and an interval is two columns."""

    title: str
    columns: Sequence[DataColumn]
    # How many of the first columns say what a row is about, and so are printed on every page.
    naming: int = 0
    # The rows in the order to write them, where a CSV's columns are in another.
    order: Sequence[int] = ()

    @staticmethod
    def of(title: str, headers: Sequence[str], rows: Sequence[Sequence[Value]]) -> "DataTable":
        return DataTable(
            title, [DataColumn(name, [row[at] for row in rows]) for at, name in enumerate(headers)]
        )


class Bar(NamedTuple):
    """An interval as shares of a bar's full length."""

    low: float
    high: float


class ShownColumn(NamedTuple):
    header: str
    cells: Sequence[str] | Sequence[Bar]
    is_number: bool = False
    # Prose may wrap; nothing else is ever cut.
    wraps: bool = False
    # The narrowest terminal on which the column is shown.
    from_width: int = 0
    # What to sort by, where the text does not tell.
    order: Sequence[float] = ()


class ShownTable(NamedTuple):
    """For reading: on a terminal and in Markdown."""

    title: str
    columns: Sequence[ShownColumn]
    notes: Sequence[str] = ()


class Branching(NamedTuple):
    """A line with the lines that hang from it."""

    text: str
    children: Sequence["Branching"] = ()


Block = ShownTable | Branching | str


class View:
    title: str
    diagnostics: Sequence[Diagnostic] = ()
    # The formats it can be written in, the default first.
    formats: tuple[str, ...] = ("table", "json", "csv", "markdown", "xlsx")

    @property
    def notices(self) -> Sequence[Diagnostic]:
        """The diagnostics that a document shows."""
        return [found for found in once_a_mode(self.diagnostics) if found.level != "note"]

    def payload(self) -> Payload:
        """The JSON object, without its schema number and its diagnostics."""
        raise NotImplementedError

    def blocks(self, most: int | None = None) -> Iterable[Block]:
        """What a reader sees, with long lists cut to `most` lines."""
        raise NotImplementedError

    def table(self) -> DataTable:
        """The CSV."""
        raise NotImplementedError

    def sheets(self) -> list[DataTable]:
        """The tables of a workbook."""
        return [self.table()]

    def files(self) -> Iterable[str]:
        """The files behind the result, whose folders a report keeps to itself."""
        return ()

    def facts(self) -> dict[str, str]:
        """The settings behind the result."""
        return {}

    def chart(self) -> DataTable | None:
        """For a workbook: names, and the parts of their bars."""
        return None


def diagnostic_payloads(diagnostics: Sequence[Diagnostic]) -> list[Payload]:
    keys = ("level", "code", "file", "sheet", "cell", "value", "message")
    return [{key: getattr(diagnostic, key) for key in keys} for diagnostic in once_a_mode(diagnostics)]


def more(hidden: int) -> list[str]:
    return [f"… and {hidden:,} more. Add --all to see them, or export with -o."] if hidden > 0 else []
