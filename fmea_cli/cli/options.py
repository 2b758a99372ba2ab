"""The options that commands share, declared once. They stay text here; `config.options` parses them."""

import inspect
from collections.abc import Callable
from functools import wraps
from itertools import chain
from typing import Annotated, Any, NamedTuple

import typer

from fmea_cli.cli.delivery import Delivery
from fmea_cli.methods.table import METHODS
from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.settings import flag
from fmea_cli.ranking.orders import ORDERS

# The options that were given, by their names in the library.
Given = dict[str, Any]
Command = Callable[..., None]
Files = Annotated[
    list[str],
    typer.Argument(metavar="FILE...", help="A worksheet, or - for stdin. With --team, one a member."),
]
_BY_NAME = inspect.Parameter.KEYWORD_ONLY


class Option(NamedTuple):
    name: str
    # None for a switch.
    metavar: str | None
    help: str
    short: str | None = None
    repeats: bool = False


def group(title: str | None, *options: Option) -> list[inspect.Parameter]:
    """Options as typer wants them, under one heading of the help. None is the general one."""
    parameters = []
    for name, metavar, meaning, short, repeats in options:
        kind = bool if metavar is None else list[str] | None if repeats else str | None
        flags = filter(None, (flag(name), short))
        declared = typer.Option(
            *flags, metavar=metavar, help=meaning, rich_help_panel=title, show_default=False
        )
        default, annotation = False if metavar is None else None, Annotated[kind, declared]
        parameters.append(inspect.Parameter(name, _BY_NAME, default=default, annotation=annotation))
    return parameters


READING = group("Reading",
    Option("scale", "NAME|FILE|1-5", "The rating scale; see `fmea scales`."),
    Option("sheet", "NAME", "Read only this sheet, even if hidden.", repeats=True),
    Option("header_row", "N", "The row that names the ratings."),
    Option("column", "ROLE=LETTER|HEADER", "As in severity=F. ROLE=none ignores a column.", repeats=True),
    Option("encoding", "NAME", "The encoding of a text file, such as cp1252."),
    Option("on_invalid", "error|missing", "Stop at a cell that is no rating, or count it as missing."),
    Option("blank", "missing|inherit", "Count a blank rating as missing, or as the one above."),
    Option("team", None, "Each file, or each sheet, is one member's ratings."),
    Option("config", "FILE", "Use this fmea.yaml and not the nearest."),
    Option("no_config", None, "Use no fmea.yaml."),
)  # fmt: skip
METHOD = group("Method", Option("method", "METHOD", f"One of: {', '.join(METHODS)}.", "-m"))
AFTER_ACTIONS = group(
    "Method", Option("after_actions", None, "Use the ratings after the actions, where there are any.")
)
SCORING = group("Method",
    Option("order", "ORDER", f"One of: {', '.join(ORDERS)}."),
    Option("by", "mode|row|item", "Rank failure modes, single rows, or items by their worst mode."),
    Option("tolerance", "N", "Let every rating be N off, to see which places hold."),
    Option("weights", "S=0.5,...", "er: weights, ranges or S>O>D. mixture: importances."),
    Option("importance", "S=10,...", "rpc: each factor's importance, as a level or in words."),
    Option("member_weights", "NAME=0.3,...", "Each member's weight."),
    Option("beta", "NUMBER", "mixture: beta (1.5)."),
    Option("gamma", "NUMBER", "mixture: gamma (0.7)."),
    Option("logic", "min-max|max-min", "rpc: how the criteria combine."),
    Option("rules", "NAME|FILE", "rules, fuzzy: a rule table's file, or a built-in one such as ecss."),
    Option("factor", "HEADER", "rpc, er, mixture: a further risk factor.", repeats=True),
)  # fmt: skip
LIMITS = group("Limits",
    Option("max_rpn", "NUMBER", "The highest RPN that passes."),
    Option("max_score", "SCORE", "The highest score that passes, by the method in use."),
    Option("max_severity", "NUMBER", "The highest severity that passes."),
    Option("max_ap", "L|M|H", "The highest action priority that passes."),
)  # fmt: skip
TODAY = Option("today", "DATE", "The day to judge dates by, such as 2026-03-15.")
GATE = group("Limits",
    Option("no_missing", None, "Fail on a missing rating."),
    Option("require_action", None, "Fail on a failure mode with no recommended action."),
    Option("require_action_from", "SCORE", "Fail on a missing action only from this score up."),
    Option("no_overdue", None, "Fail on an action that is past its date."),
    TODAY,
    Option("allow_uncertain", None, "Only warn where a blank or a range may exceed a limit."),
    Option("allow_forecast", None, "With --after-actions, credit the second ratings of open actions too."),
    Option("strict", None, "Fail on warnings."),
    Option("baseline", "FILE", "Fail only on findings that are new or worse than in this file."),
)  # fmt: skip


def output(formats: tuple[str, ...], target: str = "") -> list[inspect.Parameter]:
    return group("Output",
        Option("format", "FORMAT", f"One of: {', '.join(name for name in formats if name != 'xlsx')}.", "-f"),
        Option("output", "PATH", target or "Write to this file, in the format of its extension.", "-o"),
        Option("all", None, "Show every line and every warning."),
    )  # fmt: skip


def top(meaning: str) -> list[inspect.Parameter]:
    return group("Output", Option("top", "N", meaning))


# What every command that ranks a worksheet takes.
RANKING = [*METHOD, *SCORING, *AFTER_ACTIONS, *READING]


def takes(*groups: list[inspect.Parameter]) -> Callable[[Command], Command]:
    """Add options to a command. Each goes to the parameter of its name, else into `delivery` or `given`."""

    def decorate(command: Command) -> Command:
        signature, added = inspect.signature(command), list(chain.from_iterable(groups))
        supplied = {"given", "delivery", *(parameter.name for parameter in added)}

        @wraps(command)
        def run(**values: Any) -> None:
            arguments = {name: values.pop(name) for name in signature.parameters if name in values}
            given = {name: value for name, value in values.items() if value not in (None, False, [], ())}
            if "delivery" in signature.parameters:
                chosen = {name: given.pop(name) for name in ("format", "output", "all") if name in given}
                arguments["delivery"] = Delivery(**chosen)
            if given.pop("no_config", False):
                if "config" in given:
                    raise refusal("bad-option", "--config and --no-config exclude each other.")
                given["config"] = False
            command(given=given, **arguments)

        declared = (parameter for name, parameter in signature.parameters.items() if name not in supplied)
        parameters = [parameter.replace(kind=_BY_NAME) for parameter in declared] + added
        run.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
        run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
        return run

    return decorate
