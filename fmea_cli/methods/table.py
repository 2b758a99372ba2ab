"""The list of scoring methods."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from fmea_cli.methods.given import Given
from fmea_cli.methods.mixture import Mixture
from fmea_cli.methods.rpc import Rpc
from fmea_cli.methods.rpn import Rpn
from fmea_cli.methods.rules import ActionPriority, Rules
from fmea_cli.methods.scorer import Scorer, Setup
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import listed


class Method(NamedTuple):
    build: Callable[[Setup], Scorer]
    options: tuple[str, ...] = ()
    order: str = "interval"
    needs_ratings: bool = True


def _evidential_reasoning(setup: Setup) -> Scorer:
    # numpy takes longer to import than a small worksheet takes to rank.
    from fmea_cli.methods.er import EvidentialReasoning

    return EvidentialReasoning(setup)


METHODS = {
    "rpn": Method(Rpn),
    "ap": Method(ActionPriority),
    "rpc": Method(Rpc, ("importance", "member_importance", "logic", "factor")),
    "er": Method(_evidential_reasoning, ("weights", "factor"), "minimax-regret"),
    "mixture": Method(Mixture, ("weights", "member_importance", "beta", "gamma", "factor")),
    "rules": Method(Rules, ("rules",)),
    "given": Method(Given, needs_ratings=False),
}


def find_method(settings: Settings) -> Method:
    if settings.method not in METHODS:
        raise settings.fault("method", f"'{settings.method}' is no method. Use one of: {listed(METHODS)}.")
    return METHODS[settings.method]


def check_options_are_used(settings: Settings, chosen: Iterable[str]) -> None:
    """A flag that changes nothing would let a user believe it had. Keys of `fmea.yaml` are just defaults."""
    names = list(dict.fromkeys(chosen))
    for option in dict.fromkeys(option for method in METHODS.values() for option in method.options):
        users = [name for name, method in METHODS.items() if option in method.options]
        if settings.was_given(option) and not set(users) & set(names):
            raise settings.fault(
                option, f"{listed(names)} does not use it. Choose --method {' or '.join(users)}."
            )
