"""The list of scoring methods. Each is imported only when used, since some take long to load."""

from collections.abc import Iterable
from importlib import import_module
from typing import NamedTuple

from fmea_cli.methods.scorer import Scorer
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import listed


class Method(NamedTuple):
    module: str
    name: str
    options: tuple[str, ...] = ()
    order: str = "interval"

    @property
    def scorer(self) -> type[Scorer]:
        found: type[Scorer] = getattr(import_module(f"{__package__}.{self.module}"), self.name)
        return found


METHODS = {
    "rpn": Method("rpn", "Rpn"),
    "ap": Method("rules", "ActionPriority"),
    "msr": Method("msr", "MonitoringPriority"),
    "rpc": Method("rpc", "Rpc", ("importance", "member_importance", "logic", "factor")),
    "er": Method("er", "EvidentialReasoning", ("weights", "factor"), "minimax-regret"),
    "mixture": Method("mixture", "Mixture", ("weights", "member_importance", "beta", "gamma", "factor")),
    "rules": Method("rules", "Rules", ("rules",)),
    "fuzzy": Method("fuzzy", "Fuzzy", ("rules",)),
    "criticality": Method("criticality", "Criticality"),
    "given": Method("given", "Given"),
}


def find_method(settings: Settings) -> Method:
    if settings.method not in METHODS:
        raise settings.fault("method", f"'{settings.method}' is no method. Use one of: {listed(METHODS)}.")
    return METHODS[settings.method]


def check_method(settings: Settings) -> None:
    find_method(settings)
    check_options_are_used(settings, [settings.method])


def check_options_are_used(settings: Settings, chosen: Iterable[str]) -> None:
    """A flag that changes nothing would let a user believe it had. Keys of `fmea.yaml` are just defaults."""
    names = list(dict.fromkeys(chosen))
    for option in dict.fromkeys(option for method in METHODS.values() for option in method.options):
        users = [name for name, method in METHODS.items() if option in method.options]
        if settings.was_given(option) and not set(users) & set(names):
            raise settings.fault(
                option, f"{listed(names)} does not use it. Choose --method {' or '.join(users)}."
            )
