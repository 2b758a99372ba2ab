"""`load`, `rank` and `compare`: what programs and the commands call."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias, TypedDict, Unpack, cast

from fmea_cli.config.options import resolve_settings, with_options
from fmea_cli.methods.table import check_method
from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.settings import Settings
from fmea_cli.model.worksheet import Worksheet
from fmea_cli.ranking.items import as_asked, refuse_items
from fmea_cli.ranking.ranker import rank_worksheet
from fmea_cli.ranking.result import Ranking
from fmea_cli.reading.formats.detect import STDIN
from fmea_cli.reading.formats.frame import FRAME_NAME, read_frame
from fmea_cli.reading.loader import load_files, load_grid

if TYPE_CHECKING:
    from pandas import DataFrame

    from fmea_cli.analysis.compare.comparison import Comparison

FilePath = str | os.PathLike[str]
Source: TypeAlias = "FilePath | Sequence[FilePath] | DataFrame"


class _ReadingOptions(TypedDict, total=False):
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


class Options(_ReadingOptions, total=False):
    """The keyword arguments. Each is the option of the same name, and takes its text too."""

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


def load(source: Source, **options: Unpack[Options]) -> Worksheet:
    """Read a worksheet from a file, from a team's files, or from a DataFrame.

    Raises FmeaError, whose `diagnostics` name each cell at fault.
    """
    if isinstance(source, str | os.PathLike):
        source = [source]
    if not isinstance(source, Sequence):
        if not hasattr(source, "columns"):
            raise TypeError(f"expected a path, a list of paths or a DataFrame, not {type(source).__name__}")
        return load_grid(FRAME_NAME, read_frame(source), resolve_settings(None, options))
    files = [os.fspath(path) for path in source]
    if not files:
        raise refusal("bad-option", "no worksheet is given.")
    settings = resolve_settings(Path() if files[0] == STDIN else Path(files[0]), options)
    if len(files) > 1 and not settings.team:
        message = "several files are given. Add --team if each is a member's, or use `fmea batch`."
        raise refusal("bad-option", message)
    if len({os.path.realpath(file) for file in files}) < len(files):
        raise refusal("bad-option", "one file is given twice, so its member would count twice.")
    return load_files(files, settings)


def rank(source: "Worksheet | Source", method: str | None = None, **options: Unpack[Options]) -> Ranking:
    """Rank a worksheet, reading it first if need be. The method is `rpn` unless `fmea.yaml` names another."""
    worksheet, settings = _prepared(source, options, {"method": method})
    check_method(settings)
    return as_asked(rank_worksheet(worksheet, settings))


def rank_every_mode(source: Source, **options: Unpack[Options]) -> Ranking:
    """For the commands that have no use for a ranking by item."""
    worksheet = load(source, **options)
    settings = worksheet.settings
    refuse_items(settings)
    check_method(settings)
    return rank_worksheet(worksheet, settings)


def compare(
    source: "Worksheet | Source", methods: Sequence[str] = (), **options: Unpack[Options]
) -> "Comparison":
    """Rank one worksheet by several methods, each `METHOD` or `METHOD:ORDER`; by default, all that apply."""
    from fmea_cli.analysis.compare.methods import compare_methods

    worksheet, settings = _prepared(source, options, {})
    refuse_items(settings)
    return compare_methods(worksheet, settings, [methods] if isinstance(methods, str) else methods)


def _prepared(
    source: "Worksheet | Source", options: Options, more: Mapping[str, object]
) -> tuple[Worksheet, Settings]:
    if not isinstance(source, Worksheet):
        worksheet = load(source, **cast(Options, {**options, **more}))
        return worksheet, worksheet.settings
    given = {name: value for name, value in options.items() if value is not None}
    if late := [name for name in _ReadingOptions.__annotations__ if name in given]:
        raise TypeError(f"'{late[0]}' decides how a worksheet is read, so pass it to load()")
    # A further factor was read for whichever methods can use it.
    origins = {name: origin for name, origin in source.settings.origins.items() if name != "factor"}
    return source, with_options(replace(source.settings, origins=origins), {**given, **more})
