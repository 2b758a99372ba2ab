"""Rank the failure modes of an FMEA worksheet. The names in `__all__` are the whole public API."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from fmea_cli.analysis.compare.comparison import Agreement, ComparedItem, Comparison
    from fmea_cli.library import compare, load, rank
    from fmea_cli.model.diagnostics import Diagnostic, FmeaError
    from fmea_cli.model.rating import Interval
    from fmea_cli.model.worksheet import Worksheet
    from fmea_cli.ranking.result import RankedItem, Ranking

__version__ = "0.1.0"
__all__ = [
    "Agreement", "ComparedItem", "Comparison", "Diagnostic", "FmeaError", "Interval", "RankedItem", "Ranking",
    "Worksheet", "compare", "load", "rank",
]  # fmt: skip
_HOMES = (
    "model.diagnostics",
    "model.rating",
    "model.worksheet",
    "ranking.result",
    "library",
    "analysis.compare.comparison",
)


def __getattr__(name: str) -> object:
    """Each is imported on first use, so that a command loads only what it needs."""
    for home in _HOMES if name in __all__ else ():
        if found := getattr(import_module(f"{__name__}.{home}"), name, None):
            globals()[name] = found
            return found
    raise AttributeError(f"module '{__name__}' has no attribute '{name}'")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
