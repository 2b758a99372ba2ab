"""A pandas DataFrame as a grid, numbered as its CSV would be: the column names are row 1."""

from typing import TYPE_CHECKING

from fmea_cli.model.cells import Cell
from fmea_cli.reading.formats.grid import Grid, as_cell, check_size

if TYPE_CHECKING:
    from pandas import DataFrame

FRAME_NAME = "<DataFrame>"


def read_frame(frame: "DataFrame") -> Grid:
    if any(name is not None for name in frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    check_size(FRAME_NAME, *frame.shape)
    headers = [
        [_header(name) for name in frame.columns.get_level_values(level)]
        for level in range(frame.columns.nlevels)
    ]
    values = frame.astype(object).where(frame.notna(), "").to_numpy().tolist()
    rows = headers + [[as_cell(value) for value in row] for row in values]
    return Grid(None, rows, range(1, len(rows) + 1))


def _header(name: object) -> Cell:
    return "" if str(name).startswith("Unnamed: ") else as_cell(name)
