"""The outcome of an audit."""

from fmea_cli.analysis.audit.ranking import Audit
from fmea_cli.output.view import Block, DataTable, Payload, ShownColumn, ShownTable, View, more

_VERDICTS = {True: "holds", False: "does not hold", None: "not checked"}


class AuditView(View):
    def __init__(self, audit: Audit) -> None:
        self.audit, self.diagnostics = audit, audit.diagnostics
        scope = f"on {audit.file}" if audit.file else "over its whole scale"
        self.title = f"Audit of the method {audit.method} {scope}"

    def payload(self) -> Payload:
        audit = self.audit
        return {
            "file": audit.file,
            "method": audit.method,
            "order": audit.order,
            "checks": [verdict._asdict() for verdict in audit.verdicts],
            "violations": [violation._asdict() for violation in audit.violations],
        }

    def blocks(self, most: int | None = None) -> list[Block]:
        verdicts, shown = self.audit.verdicts, self.audit.violations[:most]
        columns = [
            ShownColumn("Principle", [verdict.check for verdict in verdicts]),
            ShownColumn("Verdict", [_VERDICTS[verdict.holds] for verdict in verdicts]),
            ShownColumn("Detail", [verdict.detail for verdict in verdicts], wraps=True),
        ]
        breaches = [
            ShownColumn("Principle", [violation.principle for violation in shown]),
            ShownColumn("Breach", [violation.message for violation in shown], wraps=True),
        ]
        hidden = more(len(self.audit.violations) - len(shown))
        summary = ShownTable(self.title, [column for column in columns if any(column.cells)])
        return [summary, ShownTable("Breaches", breaches, hidden) if shown else "No breach."]

    def table(self) -> DataTable:
        rows = [(principle, "; ".join(ids), message) for principle, ids, message in self.audit.violations]
        return DataTable.of("Breaches", ("Principle", "Items", "Breach"), rows)

    def sheets(self) -> list[DataTable]:
        checks = [(check, _VERDICTS[holds], detail) for check, holds, detail in self.audit.verdicts]
        return [self.table(), DataTable.of("Verdicts", ("Principle", "Verdict", "Detail"), checks)]

    def facts(self) -> dict[str, str]:
        audit = self.audit
        return {"Worksheet": audit.file or "none", "Method": audit.method, "Order": audit.order}
