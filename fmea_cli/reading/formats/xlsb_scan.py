"""Scanning the binary records of an xlsb sheet."""

import struct
from collections.abc import Iterator

from fmea_cli.reading.formats.grid import Merge, check_size
from fmea_cli.reading.formats.sheet_scan import SheetScan, is_mostly_empty

# Record types of [MS-XLSB].
_ROW, _MERGE = 0, 176
_VALUE_CELLS = range(2, 12)
_ERROR_CELLS = (3, 11)
_ERRORS = {0x00: "#NULL!", 0x07: "#DIV/0!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!", 0x2A: "#N/A"}
_INDEX = struct.Struct("<I")


def scan_xlsb(file: str, data: bytes) -> SheetScan:
    errors, merges = {}, []
    rows, columns = set(), set()
    row = cells = 0
    for kind, start in _records(data):
        if kind == _ROW:
            row = _INDEX.unpack_from(data, start)[0] + 1
        elif kind in _VALUE_CELLS:
            column = _INDEX.unpack_from(data, start)[0]
            rows.add(row)
            columns.add(column)
            cells += 1
            if kind in _ERROR_CELLS:
                errors[row, column] = _ERRORS.get(data[start + 8], "#VALUE!")
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", data, start)
            merges.append(Merge(top + 1, left, bottom + 1, right))
    if not cells or not is_mostly_empty(max(rows), max(columns) + 1, cells):
        return SheetScan(errors, merges)

    check_size(file, len(rows), len(columns))
    new_row = {number - 1: place for place, number in enumerate(sorted(rows))}
    new_column = {number: place for place, number in enumerate(sorted(columns))}
    moved = bytearray(data)
    for kind, start in _records(data):
        if kind == _ROW or kind in _VALUE_CELLS:
            places = new_row if kind == _ROW else new_column
            _INDEX.pack_into(moved, start, places.get(_INDEX.unpack_from(data, start)[0], 0))
    return SheetScan(errors, merges, True, bytes(moved), sorted(rows), sorted(columns))


def _records(data: bytes) -> Iterator[tuple[int, int]]:
    """Each record's type and where its content starts."""
    position = 0
    while position < len(data):
        kind, position = _variable_integer(data, position)
        size, position = _variable_integer(data, position)
        yield kind, position
        position += size


def _variable_integer(data: bytes, position: int) -> tuple[int, int]:
    value = 0
    for shift in (0, 7, 14, 21):
        value |= (data[position] & 0x7F) << shift
        position += 1
        if data[position - 1] < 0x80:
            break
    return value, position
