"""What speaks for a column naming the failure modes."""

from collections.abc import Iterator, Mapping, Sequence

from fmea_cli.model.cells import cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.profile import SAMPLE
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.columns.text_clues import UNKNOWN
from fmea_cli.reading.evidence import Clue, Verdict
from fmea_cli.reading.words.lexicon import mentions

_SERIAL = regex(r"[A-Z]{0,4}[-_ ]?\d[\d.-]*")


def mode_clues(column: SourceColumn, role: str, has_id: bool) -> Iterator[Clue]:
    """`role` is what the column is otherwise."""
    sense, found = column.own, column.profile
    if role == "mode":
        yield Clue("mode", "mode-word", strength=1 if sense.has("mode") else 0.9)
    elif role == "failure":
        yield Clue("mode", "failure-word")
    elif not found.holds_text:
        return
    elif role in ("effect", "cause") and sense.concepts[:1] == ("mode",):
        yield Clue("mode", "mode-and-more")
    elif role == "risk" and not found.holds_ratings and not sense.has("rating"):
        yield Clue("mode", "risk-word")
    elif role == "description":
        yield Clue("mode", "description")
    elif role in (order := (UNKNOWN, "effect", "cause", "item")) and not has_id:
        yield Clue("mode", "first-text", strength=1 - order.index(role) / 10)
    if role in ("mode", "failure"):
        yield from [Clue("mode", "only-header-words")] * sense.is_pure
        yield from [Clue("mode", "no-text")] * (found.is_empty if role == "mode" else not found.holds_text)
        yield from [Clue("mode", "hidden-text")] * column.is_hidden


def code_verdicts(verdicts: Mapping[SourceColumn, Verdict]) -> dict[SourceColumn, Verdict]:
    """ "FM" or "Risk" over FM1, FM2 is the ID, if another column has the words."""
    naming = [column for column, one in verdicts.items() if one.kind in ("mode", "risk", "description")]
    coded = [column for column in naming if len(naming) > 1 and _holds_serials(column)]
    has_words = any(column.profile.holds_text for column in naming if column not in coded)
    verdict = Verdict("number", (Clue("number", "holds-codes"),))
    return {column: verdict for column in coded if has_words and verdicts[column].kind != "description"}


def _holds_serials(column: SourceColumn) -> bool:
    cells = list(filter(None, column.cells[:SAMPLE]))
    is_score = column.own.has("risk") and column.profile.holds_figures
    return bool(cells) and not is_score and all(_SERIAL.fullmatch(cell_text(cell)) for cell in cells)


def grouping_clues(column: SourceColumn, role: str, rivals: Sequence[SourceColumn]) -> Iterator[Clue]:
    """A "Hazard" such as "Electrical" may only sort the risks that one of the `rivals` names."""
    header = column.heading.own
    is_loose = (
        role == "risk"
        or (role == "failure" and mentions(header, "kinds"))
        or (role == "mode" and fold(header) == "mode" and any(one.own.has("failure") for one in rivals))
    )
    if (
        is_loose
        and _repeats(column)
        and any(not _repeats(one) and one.profile.filled >= column.profile.filled for one in rivals)
    ):
        yield Clue("mode", "groups-rows")


def _repeats(column: SourceColumn) -> bool:
    cells = list(filter(None, column.cells[:SAMPLE]))
    return len(set(cells)) < len(cells)
