"""How a file was read, and why."""

from collections.abc import Iterator
from itertools import groupby

from fmea_cli.model.scale import FACTORS
from fmea_cli.model.text import counted, listed, row_ranges, shortened
from fmea_cli.output.view import Block, Payload, ShownColumn, ShownTable, View, diagnostic_payloads, more
from fmea_cli.reading.inspection import InspectedTable, Inspection

_KINDS = {
    "analysis": "ranked",
    "after": "the ratings after the actions",
    "example": "left out as an example",
    "legend": "left out as a legend",
    "summary": "left out as a summary",
    "unrated": "not ranked",
}


class InspectionView(View):
    formats = ("table", "json", "markdown")

    def __init__(self, inspection: Inspection) -> None:
        self.inspection, self.diagnostics = inspection, inspection.diagnostics
        self.title = f"How {inspection.file} is read"

    def payload(self) -> Payload:
        found, scale = self.inspection, self.inspection.scale
        factors = {
            factor: {"bounds": scale.of(factor).bounds, "inverted": scale.of(factor).is_inverted}
            for factor in FACTORS
        }
        return {
            "file": found.file,
            "refused": found.is_refused,
            "sheets": [{"name": name, "use": use} for name, use in found.sheets.items()],
            "tables": list(map(_table_payload, found.tables)),
            "accounts": [rows._asdict() for rows in found.accounts],
            "scale": {"name": scale.name, "source": found.scale_source, "factors": factors},
            "diagnostics": diagnostic_payloads(self.diagnostics),
        }

    def blocks(self, most: int | None = None) -> Iterator[Block]:
        found = self.inspection
        if len(found.sheets) > 1:
            columns = [
                ShownColumn("Sheet", list(found.sheets), wraps=True),
                ShownColumn("Holds", list(found.sheets.values())),
            ]
            yield ShownTable(self.title, columns)
        for table in found.tables:
            yield _columns(table)
            yield from _rows_left_out(table, most)
        yield from [_accounts(found)] * bool(found.accounts)
        yield "\n".join([f"Scale: {found.scale.description}, from {found.scale_source}.", *self._words()])
        if found.is_refused:
            yield "As it is read now, `fmea rank` refuses this file."

    def _words(self) -> Iterator[str]:
        """The levels that were made for this worksheet's words, which no scale file shows."""
        for factor in FACTORS:
            levels = sorted(self.inspection.scale.of(factor).levels, key=lambda level: level.band)
            if labelled := [
                f"{level.labels[0]} {level.band}" for level in levels if level.labels and not level.criteria
            ]:
                yield f"{factor.capitalize()}: {listed(labelled, 12)}."


def _table_payload(table: InspectedTable) -> Payload:
    return {
        **{key: getattr(table, key) for key in ("sheet", "kind", "why", "header_rows", "rows", "modes")},
        "columns": [
            {key: getattr(column, key) for key in ("role", "letter", "header", "why")}
            for column in table.columns
            if column.role
        ],
        "other_columns": [
            {"letter": column.letter, "header": column.header} for column in table.columns if not column.role
        ],
        "left_out": [
            {"row": row.number, "kind": row.kind, "why": row.looks_like, "text": row.first_cell}
            for row in table.left_out
        ],
    }


def _columns(table: InspectedTable) -> ShownTable:
    header = f"header in row{'s' * (len(table.header_rows) > 1)} {listed(row_ranges(table.header_rows))}"
    parts = (table.sheet and f"Sheet '{table.sheet}'", table.header_rows and header)
    place = ", ".join(str(part) for part in parts if part) or "Table"
    modes = f", {counted(table.modes, 'mode')}" if table.modes else ""
    inspected = table.columns
    columns = [
        ShownColumn("Column", [column.letter for column in inspected]),
        ShownColumn("Header", [shortened(column.header) for column in inspected], wraps=True),
        ShownColumn(
            "First cell",
            [shortened(column.first_cell, 24) for column in inspected],
            wraps=True,
            from_width=90,
        ),
        ShownColumn("Taken for", [column.role or "–" for column in inspected]),
        ShownColumn("Why", [column.why for column in inspected], wraps=True),
    ]
    return ShownTable(f"{place[0].upper()}{place[1:]}: {_KINDS[table.kind]}{modes} ({table.why})", columns)


def _accounts(found: Inspection) -> ShownTable:
    accounts = found.accounts
    columns = [
        ShownColumn("Sheet", [rows.sheet or "" for rows in accounts], wraps=True),
        ShownColumn("Rows", [listed(row_ranges(rows.rows)) for rows in accounts], wraps=True),
        ShownColumn("Are", [rows.account for rows in accounts]),
        ShownColumn("Why", [rows.why for rows in accounts], wraps=True),
    ]
    return ShownTable("Every row", columns[not found.sheets :])


def _rows_left_out(table: InspectedTable, most: int | None) -> Iterator[ShownTable]:
    runs = [list(rows) for _, rows in groupby(table.left_out, lambda row: row.kind == "blank" or row.number)]
    if shown := runs[:most]:
        columns = [
            ShownColumn(
                "Rows", [listed(row_ranges([row.number for row in rows])) for rows in shown], wraps=True
            ),
            ShownColumn("Taken for", [rows[0].looks_like for rows in shown], wraps=True),
            ShownColumn("First cell", [shortened(rows[0].first_cell) for rows in shown], wraps=True),
        ]
        yield ShownTable("Rows left out", columns, more(len(runs) - len(shown)))
