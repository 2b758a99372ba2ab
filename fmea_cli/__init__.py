"""Rank the failure modes of an FMEA worksheet. The names in `__all__` are the whole public API."""

from fmea_cli.analysis.compare.comparison import Agreement, ComparedItem, Comparison
from fmea_cli.library import compare, load, rank
from fmea_cli.model.diagnostics import Diagnostic, FmeaError
from fmea_cli.model.rating import Interval
from fmea_cli.model.worksheet import Worksheet
from fmea_cli.ranking.result import RankedItem, Ranking

__version__ = "0.1.0"
__all__ = [
    "Agreement",
    "ComparedItem",
    "Comparison",
    "Diagnostic",
    "FmeaError",
    "Interval",
    "RankedItem",
    "Ranking",
    "Worksheet",
    "compare",
    "load",
    "rank",
]
