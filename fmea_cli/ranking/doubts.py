"""What a reader of a ranking should know about how it came about."""

from collections.abc import Iterator, Sequence

from fmea_cli.methods.revised_rpn import has_lone_rpn
from fmea_cli.methods.scorer import Scorer
from fmea_cli.model.cells import cell_text
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Vector
from fmea_cli.model.residual import backings
from fmea_cli.model.scale import RATE
from fmea_cli.model.spelling import is_respelling
from fmea_cli.model.table import Subject
from fmea_cli.model.text import counted, fold, listed, shortened
from fmea_cli.model.worksheet import Worksheet

_SMALL_SCALE = 5


def scale_doubts(worksheet: Worksheet, scorer: Scorer, vectors: Sequence[Vector]) -> Iterator[Diagnostic]:
    """On the wrong scale, a missing rating would reach 10 where the team's ratings end at 5."""
    is_small = all(scale.bounds.high <= _SMALL_SCALE for scale in scorer.setup.scales)
    is_stated = "scale" in worksheet.settings.origins or worksheet.stated.issuperset(worksheet.factors)
    if is_small or is_stated or RATE in scorer.setup.factors:
        return
    is_affected = scorer.depends_on_bounds or scorer.setup.settings.tolerance
    if not (is_affected or any(rating.imputed for vector in set(vectors) for rating in vector)):
        return
    branches = (branch for table in worksheet.tables for branch in table.branches.values())
    leaves = (rating for branch in branches for rating in branch.ratings)
    if all(rating.expected.high <= _SMALL_SCALE for rating in leaves if rating and not rating.imputed):
        message = (
            "every rating is 5 or less, and the scale's bounds affect the result. If the scale is 1 to 5, "
            "add --scale 1-5."
        )
        yield Diagnostic("warning", "small-scale", message, worksheet.file)


def rewordings(worksheet: Worksheet) -> Iterator[Diagnostic]:
    """The modes that a team's members word differently, and that were joined by their ID."""
    for mode in worksheet.modes if worksheet.settings.team else ():
        for table, rows, member in mode.parts[1:]:
            column = table.typed.get("mode")
            text = cell_text(column.cells[rows[0]]) if column else ""
            is_different = text and mode.mode not in ("", text)
            if column and is_different and not is_respelling(fold(text), fold(mode.mode)):
                message = (
                    f"{member}'s '{shortened(text)}' is pooled with '{shortened(mode.mode)}', since both "
                    f"have the ID {shortened(mode.id)}. If they are two modes, give each its own."
                )
                yield table.report("warning", "reworded", message, table.address(column, rows[0]), text)


def unproven(file: str, subjects: Sequence[Subject], credits_forecasts: bool) -> Iterator[Diagnostic]:
    worths = [(subject, backings(subject)) for subject in subjects]
    if forecasts := [shortened(subject.name, 40) for subject, worth in worths if "forecast" in worth]:
        outcome = "They are used all the same." if credits_forecasts else "They count with --allow-forecast."
        message = (
            f"the second ratings of {listed(forecasts, 5)} are a forecast, "
            f"since their rows show no finished action. {outcome}"
        )
        yield Diagnostic("note", "forecast", message, file)
    if unused := [shortened(subject.name, 40) for subject, worth in worths if "none" in worth]:
        message = (
            f"the lower second ratings of {listed(unused, 5)} are not used, "
            "since there is no action, or it was dropped. Write the action, or delete them."
        )
        yield Diagnostic("warning", "not-rerated", message, file)


def not_rerated(file: str, scorer: Scorer, subjects: Sequence[Subject]) -> Iterator[Diagnostic]:
    waiting = [subject for subject in subjects if not scorer.is_rerated(subject)]
    if not scorer.takes_revised_rpn and (unused := [mode.id for mode in subjects if has_lone_rpn(mode)]):
        if len(waiting) == len(subjects):
            raise scorer.setup.not_applicable(
                "cannot be compared with an after-action RPN. Use --method rpn."
            )
        message = (
            f"{scorer.setup.settings.method} cannot use a revised RPN, so the first ratings stand in "
            f"{listed(unused)}. Fill in the second ratings, or use --method rpn."
        )
        yield Diagnostic("warning", "not-rerated", message, file)
    if waiting:
        message = f"the first ratings stand for {counted(len(waiting), 'risk')} not yet re-rated."
        yield Diagnostic("note", "not-rerated", message, file)
