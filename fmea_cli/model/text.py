"""Small pieces of wording and text comparison that every layer shares."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from math import inf

from fmea_cli.model.patterns import regex

INVISIBLE = regex("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")


def fold(text: str) -> str:
    """The form in which two texts are equal if they differ only in case, spacing or width."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", INVISIBLE.sub("", text))
    return " ".join(text.casefold().split())


def words(text: str) -> list[str]:
    return re.findall(r"\w+", fold(text))


def composed(name: str) -> str:
    """Some disks keep an accent apart from its letter."""
    return unicodedata.normalize("NFC", name)


def number(value: float, decimals: int = 4) -> str:
    if value == inf:
        return "∞"
    if value == int(value):
        return str(int(value))
    if abs(value) < 0.01:
        return f"{value:.3g}"
    return f"{value:.{decimals}f}".rstrip("0").rstrip(".")


def span(low: float, high: float, decimals: int = 4) -> str:
    return joined(number(low, decimals), number(high, decimals))


def joined(low: str, high: str) -> str:
    return low if low == high else f"{low}–{high}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def listed(names: Iterable[object], most: int = 10) -> str:
    texts = [str(name) for name in names]
    more = f" and {len(texts) - most:,} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + more


def row_ranges(rows: Sequence[int]) -> list[str]:
    """Row numbers with runs closed up: 2, 3, 4, 9 gives '2 to 4' and '9'."""
    runs: list[list[int]] = []
    for row in rows:
        if runs and row == runs[-1][1] + 1:
            runs[-1][1] = row
        else:
            runs.append([row, row])
    return [str(first) if first == last else f"{first} to {last}" for first, last in runs]


def shortened(text: str, most: int = 60) -> str:
    text = " ".join(text.split())
    return text if len(text) <= most else text[: most - 1] + "…"
