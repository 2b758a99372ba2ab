"""The outcome of an audit."""

from fmea_cli.analysis.audit.ranking import Audit
from fmea_cli.output.view import (
    Block,
    DataTable,
    Payload,
    ShownColumn,
    ShownTable,
    View,
    columns_of,
    diagnostic_payloads,
    more,
)

_VERDICTS = {True: "holds", False: "does not hold", None: "not checked"}


class AuditView(View):
    def __init__(self, audit: Audit) -> None:
        self.audit, self.diagnostics = audit, audit.diagnostics
        self.title = (
            f"Audit of {audit.file}: {audit.method}, {audit.order} order"
            if audit.file
            else f"Audit of {audit.method} over its whole scale"
        )

    def payload(self) -> Payload:
        audit = self.audit
        return {
            "file": audit.file,
            "method": audit.method,
            "order": audit.order,
            "checks": [verdict._asdict() for verdict in audit.verdicts],
            "violations": [violation._asdict() for violation in audit.violations],
            "diagnostics": diagnostic_payloads(self.diagnostics),
        }

    def blocks(self, most: int | None = None) -> list[Block]:
        verdicts, shown = self.audit.verdicts, self.audit.violations[:most]
        columns = [
            ShownColumn("Principle", [verdict.check for verdict in verdicts]),
            ShownColumn("Verdict", [_VERDICTS[verdict.holds] for verdict in verdicts]),
            ShownColumn("Detail", [verdict.detail for verdict in verdicts], wraps=True),
        ]
        blocks: list[Block] = [ShownTable(self.title, [column for column in columns if any(column.cells)])]
        breaches = [
            ShownColumn("Principle", [violation.principle for violation in shown]),
            ShownColumn("Breach", [violation.message for violation in shown], wraps=True),
        ]
        return [
            *blocks,
            ShownTable("Breaches", breaches, more(len(self.audit.violations) - len(shown)))
            if shown
            else "No breach.",
        ]

    def table(self) -> DataTable:
        rows = [(one.principle, "; ".join(one.items), one.message) for one in self.audit.violations]
        return DataTable("Breaches", columns_of(("Principle", "Items", "Breach"), rows))

    def sheets(self) -> list[DataTable]:
        checks = [(one.check, _VERDICTS[one.holds], one.detail) for one in self.audit.verdicts]
        return [self.table(), DataTable("Verdicts", columns_of(("Principle", "Verdict", "Detail"), checks))]

    def facts(self) -> dict[str, str]:
        return {
            "Worksheet": self.audit.file or "none",
            "Method": self.audit.method,
            "Order": self.audit.order,
        }
