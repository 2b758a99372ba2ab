"""Cell values and addresses."""

from datetime import date, datetime, time

from fmea_cli.model.text import number

# A blank cell is "". An error cell is its text ("#VALUE!"); a formula with no saved value starts with "=".
Cell = str | float | date


class Percent(str):
    """A number that the spreadsheet shows as a percentage, as that text: 100% is no rating of 1."""

    @property
    def share(self) -> float:
        return float(self[:-1]) / 100


def as_shown(cell: Cell) -> Cell:
    return Percent(f"{cell * 100:.12g}%") if isinstance(cell, int | float) else cell


def as_stored(cell: Cell) -> Cell:
    return float(f"{cell.share:.12g}") if isinstance(cell, Percent) else cell


def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, datetime):
        return cell.date().isoformat() if cell.time() == time() else cell.isoformat(" ")
    if isinstance(cell, date):
        return cell.isoformat()
    return number(cell) if float(cell).is_integer() else f"{cell:.15g}"


def column_letter(index: int) -> str:
    """The spreadsheet's name for a column counted from 0."""
    letters = ""
    index += 1
    while index:
        index, place = divmod(index - 1, 26)
        letters = chr(ord("A") + place) + letters
    return letters


def column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def split_address(address: str) -> tuple[str, int]:
    letters = address.rstrip("0123456789")
    return letters, int(address[len(letters) :])
