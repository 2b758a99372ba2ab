"""Making the annotated copy, and reading it back to be sure that it is still the same worksheet."""

import gc
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from fmea_cli.methods.table import check_method
from fmea_cli.model.diagnostics import Diagnostic, FmeaError, refusal
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import counted
from fmea_cli.output.annotate.delimited import annotate_delimited
from fmea_cli.output.annotate.earlier import find_earlier, users_cells
from fmea_cli.output.annotate.markdown import annotate_markdown
from fmea_cli.output.annotate.results import results_of
from fmea_cli.output.annotate.tables import WAY_OUT, RankedGrid, ranked_grids
from fmea_cli.output.annotate.text_lines import TextLines
from fmea_cli.output.annotate.xlsx.workbook import annotate_workbook
from fmea_cli.output.views.common import method_name, noun
from fmea_cli.ranking.items import as_asked
from fmea_cli.ranking.ranker import rank_worksheet
from fmea_cli.ranking.result import Ranking
from fmea_cli.reading.formats.detect import read_grids
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.formats.text_file import read_text_file
from fmea_cli.reading.formats.workbook import read_workbook
from fmea_cli.reading.loader import worksheet_of
from fmea_cli.reading.survey import Survey, survey


class Copy(NamedTuple):
    content: bytes
    diagnostics: Sequence[Diagnostic]
    summary: str


class _Reading(NamedTuple):
    diagnostics: Sequence[Diagnostic]
    summary: str
    is_workbook: bool
    # Of the user's cells and their ranking.
    fingerprint: int


def annotated_copy(file: str, settings: Settings) -> Copy:
    """Each step frees its memory before the next, so that two rankings are never held at once."""
    check_method(settings)
    ranked, original = _read(file, settings)
    gc.collect()
    if original.is_workbook:
        content, remarks = annotate_workbook(file, Path(file).read_bytes(), ranked)
    else:
        content, remarks = _annotate_text(file, Path(file).read_bytes(), ranked, settings), []
    del ranked
    gc.collect()
    if not _reads_the_same(file, content, original, settings):
        message = (
            "with further columns this file would be read differently, so no copy is written. Mend any "
            f"uneven rows and stray quotation marks, or name the scale with --scale. {WAY_OUT}"
        )
        raise refusal("cannot-write", message, file)
    return Copy(content, [*original.diagnostics, *remarks], original.summary)


def _read(file: str, settings: Settings) -> tuple[list[RankedGrid], _Reading]:
    grids, notes = read_grids(file, settings.encoding)
    found, ranking = _ranked(file, grids, notes, settings)
    results = results_of(ranking)
    summary = f"{counted(len(ranking), noun(ranking))} ranked by {method_name(ranking)}"
    if to_settle := sum(map(len, results.to_settle.values())):
        summary += f", {counted(to_settle, 'cell')} to settle"
    reading = _Reading(ranking.diagnostics, summary, grids[0].sheet is not None, _fingerprint(grids, ranking))
    return ranked_grids(found, results), reading


def _annotate_text(file: str, data: bytes, ranked: Sequence[RankedGrid], settings: Settings) -> bytes:
    if any(not part.grid.is_delimited for part in ranked):
        message = f"a table in HTML, Word or PDF cannot be annotated. {WAY_OUT}"
        raise refusal("unsupported-format", message, file)
    text = TextLines(file, data, settings.encoding)
    for part in ranked:
        (annotate_delimited if part.grid.syntax == "csv" else annotate_markdown)(text, part)
    return text.encoded()


def _ranked(
    file: str, grids: Sequence[Grid], notes: Sequence[Diagnostic], settings: Settings
) -> tuple[Survey, Ranking]:
    found = survey({file: grids}, settings)
    return found, as_asked(rank_worksheet(worksheet_of(found, notes), settings))


def _reads_the_same(file: str, content: bytes, original: _Reading, settings: Settings) -> bool:
    try:
        if original.is_workbook:
            grids = read_workbook(file, content, is_zip=True)
        else:
            grids, _ = read_text_file(file, content, settings.encoding)
        return _fingerprint(grids, _ranked(file, grids, (), settings)[1]) == original.fingerprint
    except FmeaError:
        return False


def _fingerprint(grids: Sequence[Grid], ranking: Ranking) -> int:
    hashes = [
        hash((*subject[:3], *subject.row_numbers, *(rating.beliefs for rating in vector), score, standing))
        for subject, vector, score, standing, _ in ranking.detailed.entries
    ]
    for grid in grids:
        for number, cells in users_cells(grid, find_earlier(grid)):
            # Spaces after a separator are kept only in a file with no quotes.
            trimmed = (
                (at, cell.lstrip(" ") if isinstance(cell, str) else cell) for at, cell in cells.items()
            )
            hashes.append(hash((grid.sheet, number, *(pair for pair in trimmed if pair[1] != ""))))
    return hash(tuple(hashes))
