"""Numbers and ranges as people type them."""

import re

from fmea_cli.model.patterns import regex
from fmea_cli.model.rating import Interval, denoised

_UNSIGNED = r"(?:[0-9]{1,30}(?:[.,][0-9]{1,30})?|\.[0-9]{1,30})(?:[eE][-+]?[0-9]{1,2})?"
NUMBER = rf"[-+]?{_UNSIGNED}"
DASH = r"\s*(?:[-‐‑‒–—−~〜]|\.{2,3}|\bto\b)\s*"

_NUMBER = regex(NUMBER)
_RANGE = regex(rf"({NUMBER})(?:{DASH}|to)({NUMBER})", re.IGNORECASE)
_BRACKETED = regex(r"\[\s*([-+0-9.]+)\s*,\s*([-+0-9.]+)\s*\]|\[\s*(\S+?)\s*(?:;|,\s)\s*(\S+?)\s*\]")


def parse_number(text: str) -> float | None:
    text = text.strip()
    return denoised(float(text.replace(",", "."))) if _NUMBER.fullmatch(text) else None


def parse_interval(text: str) -> Interval | None:
    """`7`, `6-8`, `6..8`, `6 to 8` or `[6, 8]`, with the ends in the order typed."""
    text = text.strip()
    if text.isascii() and text.isdigit() and len(text) < 10:
        return Interval(int(text), int(text))
    if match := _RANGE.fullmatch(text) or _BRACKETED.fullmatch(text):
        low, high = (parse_number(end) for end in match.groups() if end is not None)
    else:
        low = high = parse_number(text)
    return None if low is None or high is None else Interval(low, high)
