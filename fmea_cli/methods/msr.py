"""The Action Priority of AIAG & VDA for monitoring and system response, which is not monotone in severity."""

from fmea_cli.methods.scorer import Score, Scorer, Setup, Step, whole_levels
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Interval, Vector
from fmea_cli.model.scale import FACTORS
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Subject
from fmea_cli.model.text import fold
from fmea_cli.model.worksheet import Worksheet

_CLASSES = "LMH"
_BOUNDS = Interval(1, 10)
# By the lowest severity of each band, then by frequency from 2 to 6. The letters are for monitoring 1 to 10.
# Frequency 7 to 10 is always H; severity 1 and frequency 1 are always L.
_TABLE = {
    10: ("LLLMMMMMMM", "LMMHHHHHHH", "MHHHHHHHHH", "HHHHHHHHHH", "HHHHHHHHHH"),
    9: ("LHHHHHHHHH", "LHHHHHHHHH", "HHHHHHHHHH", "HHHHHHHHHH", "HHHHHHHHHH"),
    7: ("LLLLLLMMMM", "LLLLLLMMHH", "LLLMMMHHHH", "MMMMHHHHHH", "HHHHHHHHHH"),
    4: ("LLLLLLMMMM", "LLLLLLMMMM", "LLLLLLMMMM", "MMMMMHHHHH", "MMMMMHHHHH"),
    2: ("LLLLLLLLLL", "LLLLLLLLLL", "LLLLLLLLLL", "LLLLLLMMMM", "LLLLLLMMMM"),
}


def _priority(severity: int, frequency: int, monitoring: int) -> int:
    if severity <= 1 or frequency <= 1:
        return 1
    cells = next(cells for lowest, cells in _TABLE.items() if severity >= lowest)
    return _CLASSES.index("H" if frequency > 6 else cells[frequency - 2][max(monitoring, 1) - 1]) + 1


class MonitoringPriority(Scorer):
    range = Interval(1, len(_CLASSES))
    depends_on_bounds = has_terms = rounds_outward = True

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        setup.require_bounds(_BOUNDS)
        if setup.factors != FACTORS:
            raise setup.not_applicable(
                "needs severity, frequency and monitoring. Name them with --column severity=, "
                "occurrence= and detection=."
            )

    @classmethod
    def suits(cls, worksheet: Worksheet, settings: Settings) -> bool:
        return any(table.rates_monitoring for table in worksheet.tables)

    @property
    def symbols(self) -> tuple[str, ...]:
        return "S", "F", "M"

    def admit(self, worksheet: Worksheet) -> None:
        for table in (table for table in worksheet.tables if not table.rates_monitoring):
            if table.monitoring:
                raise self.setup.not_applicable(
                    f"needs the monitoring in column {table.monitoring}, beside other ratings. "
                    f"Add --column detection={table.monitoring} and --column occurrence=LETTER for "
                    "the frequency."
                )
            if self.suits(worksheet, self.setup.settings):
                raise self.setup.not_applicable(
                    f"is for monitoring, which sheet '{table.sheet}' does not rate. Choose with --sheet."
                )
            message = (
                "no header says Monitoring, so the detection is taken for it. "
                "A design or process FMEA needs ap."
            )
            self.diagnostics.append(Diagnostic("warning", "guessed-column", message, table.file, table.sheet))

    def _ends(self, vector: Vector) -> tuple[tuple[int, ...], tuple[int, ...]]:
        """The least and the greatest class over every severity, each with its ratings."""
        (least, most), *others = ([int(end) for end in whole_levels(rating)] for rating in vector)
        lows, highs = (
            [(_priority(severity, *ends), severity, *ends) for severity in range(least, most + 1)]
            for ends in zip(*others, strict=True)
        )
        return min(lows), max(highs)

    def score(self, vector: Vector) -> Score:
        lowest, highest = self._ends(vector)
        return Score(lowest[0], highest[0], lowest[1:], highest[1:])

    def term(self, value: float) -> str:
        return _CLASSES[int(value) - 1]

    def value_of(self, term: str) -> float | None:
        return next((at for at, name in enumerate(_CLASSES, 1) if fold(name) == fold(term)), None)

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        lowest, highest = self._ends(vector)
        ends = [("both", lowest)] if lowest == highest else [("low", lowest), ("high", highest)]
        rows = [[name, *map(str, ratings), self.term(priority)] for name, (priority, *ratings) in ends]
        return [Step("The cell of the table for monitoring", ["Bound", *self.symbols, "Priority"], rows)]
