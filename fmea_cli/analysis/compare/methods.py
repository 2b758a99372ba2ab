"""Comparing methods and orderings on one worksheet."""

from collections.abc import Sequence
from dataclasses import replace

from fmea_cli.analysis.compare.comparison import Comparison, Line, all_diagnostics
from fmea_cli.methods.table import METHODS, check_options_are_used, find_method
from fmea_cli.model.diagnostics import Diagnostic, FmeaError, refusal
from fmea_cli.model.settings import Settings
from fmea_cli.model.worksheet import Worksheet
from fmea_cli.ranking.ranker import rank_worksheet
from fmea_cli.ranking.result import Ranking


def compare_methods(worksheet: Worksheet, settings: Settings, names: Sequence[str]) -> Comparison:
    notes: list[Diagnostic] = []
    if chosen := {name: _with_method(settings, name) for name in names}:
        check_options_are_used(settings, [variant.method for variant in chosen.values()])
        rankings = {name: rank_worksheet(worksheet, variant) for name, variant in chosen.items()}
    else:
        rankings = _applicable(worksheet, settings, notes)
    if len(rankings) < 2:
        reason = "give two methods, as in -m rpn -m rpn:midpoint" if names else "only one method applies here"
        raise refusal("bad-option", f"there is nothing to compare: {reason}.", worksheet.file)
    first, *others = rankings.values()
    lines = [
        Line(entry.subject, [entry, *(other.entries.unsorted[at] for other in others)])
        for entry, at in zip(first.entries, first.entries.order, strict=True)
    ]
    return Comparison(rankings, all_diagnostics(rankings) + tuple(notes), "methods", lines)


def _with_method(settings: Settings, name: str) -> Settings:
    """The settings for `METHOD` or `METHOD:ORDER`."""
    method, _, order = name.strip().lower().partition(":")
    origins = {**settings.origins, "method": None, **({"order": None} if order else {})}
    chosen = replace(settings, method=method, order=order or settings.order, origins=origins)
    find_method(chosen)
    return chosen


def _applicable(worksheet: Worksheet, settings: Settings, notes: list[Diagnostic]) -> dict[str, Ranking]:
    rankings, failures = {}, []
    for name, method in METHODS.items():
        try:
            if method.scorer.suits(worksheet, settings):
                rankings[name] = rank_worksheet(worksheet, _with_method(settings, name))
        except FmeaError as error:
            failures.append(error)
            message = f"{name} is left out: {error.diagnostics[0].message}"
            notes.append(Diagnostic("note", "not-applicable", message, worksheet.file))
    try:
        check_options_are_used(settings, rankings)
    except FmeaError as unused:
        # The method that would have used the flag says best what is wrong with it.
        faults = [error for error in failures if error.diagnostics[0].code == "bad-option"]
        raise (faults[0] if faults else unused) from None
    if failures and not rankings:
        raise failures[0]
    return rankings
