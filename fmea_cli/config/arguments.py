"""The keyword arguments of the library. Each is the option of the same name, and takes its text too."""

from collections.abc import Mapping, Sequence
from os import PathLike
from typing import Literal, TypedDict

FilePath = str | PathLike[str]


class Options(TypedDict, total=False):
    """What `load`, `rank` and `compare` take. Those down to `config` decide how a worksheet is read."""

    scale: FilePath | tuple[float, float] | None
    sheet: str | Sequence[str] | None
    header_row: int | None
    column: str | Sequence[str] | Mapping[str, str] | None
    encoding: str | None
    on_invalid: Literal["error", "missing"] | None
    blank: Literal["missing", "inherit"] | None
    team: bool | None
    factor: str | Sequence[str] | None
    config: FilePath | bool | None

    order: str | None
    by: Literal["mode", "row", "action", "item"] | None
    after_actions: bool | None
    tolerance: float | None
    weights: str | Mapping[str, float | str | tuple[float, float]] | None
    importance: str | Mapping[str, int | str] | None
    member_weights: str | Mapping[str, float] | None
    member_importance: Mapping[str, str | Mapping[str, float | str]] | None
    beta: float | None
    gamma: float | None
    logic: Literal["min-max", "max-min"] | None
    rules: FilePath | None


READING_OPTIONS = (
    "scale",
    "sheet",
    "header_row",
    "column",
    "encoding",
    "on_invalid",
    "blank",
    "team",
    "factor",
    "config",
)
