"""A worksheet that has been read."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from fmea_cli.model.actions import split_actions
from fmea_cli.model.cells import split_address
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Groups, Subject, Table, runs_of

# The topic of deferred faults in the ratings after the actions.
AFTER = "after actions"
# The topic of doubts about which factor is which. They do not matter to a product.
WHICH_FACTOR = "which factor"
# The headers of the columns that `fmea annotate` adds. They are not read.
ANNOTATIONS = ("fmea rank", "fmea score", "fmea place range", "fmea note", "fmea mode")
# Headers that mark a table as one of our own exports, which must never be ranked again.
EXPORT_HEADERS = (
    ("Rank", "Score low", "Score high"),
    ("Rank", "Score", "Place range"),
    ("ID", "Places moved"),
    ("Cell", "Open against"),
    ("Cell", "Could swap with"),
    ("File", "Status", "Top risk"),
    ("Rank", "Action", "State", "Re-rated"),
)


@dataclass(frozen=True, eq=False, repr=False)
class Worksheet:
    """What `load` returns. `file`, `factors`, `members` and `diagnostics` are public."""

    file: str
    # Those of severity, occurrence and detection that have a column.
    factors: tuple[str, ...]
    members: tuple[str, ...]
    diagnostics: tuple[Diagnostic, ...]
    modes: Sequence[Subject]
    tables: tuple[Table, ...]
    settings: Settings
    # Faults of columns that only some commands need, by topic: one of those above, or a further factor's
    # name.
    deferred: Mapping[str, tuple[Diagnostic, ...]] = field(default_factory=dict)
    # The factors whose bounds the worksheet itself states.
    stated: frozenset[str] = frozenset()
    # What is not ranked and yet may be a risk, table by table. The gate scores it too.
    doubts: Sequence["Worksheet"] = ()
    # Reads the title and the facts above the table, which only a report needs.
    read_title_block: Callable[[], Mapping[str, str]] = dict

    @cached_property
    def actions(self) -> Sequence[Subject]:
        return split_actions(self.modes)

    @cached_property
    def runs(self) -> list[tuple[Table, Groups]]:
        """The rows of the modes' first parts, by table."""
        return runs_of([mode.parts[0] for mode in self.modes])

    def mode_at(self, diagnostic: Diagnostic) -> Subject | None:
        """The mode whose cell a diagnostic names."""
        for table, unmoved in self._unmoved.items():
            if diagnostic.cell and (table.file, table.sheet) == (diagnostic.file, diagnostic.sheet):
                letter, number = split_address(unmoved.get(diagnostic.cell, diagnostic.cell))
                if letter in table.letters and (mode := self._by_row.get((table, number))):
                    return mode
        return None

    @cached_property
    def _unmoved(self) -> dict[Table, dict[str, str]]:
        return {
            table: {real: here for here, real in reversed([*table.moved.items()])} for table in self.tables
        }

    @cached_property
    def _by_row(self) -> dict[tuple[Table, int], Subject]:
        return {
            (table, table.row_numbers[row]): mode
            for mode in self.modes
            for table, rows, _ in mode.parts
            for row in rows
        }

    def __repr__(self) -> str:
        return f"<Worksheet {self.file}: {len(self.modes)} modes>"


def annotation_places(header: Sequence[object]) -> list[int]:
    """Where a row has the headers that `fmea annotate` adds. One alone may be the user's own."""
    places = [at for at, cell in enumerate(header) if cell in ANNOTATIONS]
    return places if len(places) > 1 or ANNOTATIONS[0] in header else []
