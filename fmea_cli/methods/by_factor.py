"""Options that give one value for each factor, such as `--weights` and `--importance`."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from fmea_cli.methods.scorer import Setup
from fmea_cli.model.scale import find_factor, symbol
from fmea_cli.model.text import fold, listed

Value = TypeVar("Value")


def factor_places(setup: Setup, option: str, names: list[str], all_needed: bool = True) -> list[int]:
    known = listed(map(symbol, setup.factors))
    factors = [find_factor(name, setup.factors) for name in names]
    for name, factor in zip(names, factors, strict=True):
        if factor is None:
            raise setup.settings.fault(
                option, f"'{name}' is no factor of this worksheet. The factors are {known}."
            )
        if factors.count(factor) > 1:
            raise setup.settings.fault(option, f"{symbol(factor)} is given twice.")
    if all_needed and (absent := [symbol(factor) for factor in setup.factors if factor not in factors]):
        raise setup.settings.fault(option, f"nothing is given for {listed(absent)}. Name each of {known}.")
    return [setup.factors.index(factor) for factor in factors if factor]


def by_factor(
    setup: Setup,
    option: str,
    given: Mapping[str, str],
    parse: Callable[[str], Value],
    default: Value | None = None,
) -> list[Value]:
    """The values in the order of the factors. `parse` raises ValueError with what is allowed."""
    values = {} if default is None else dict.fromkeys(range(len(setup.factors)), default)
    places = factor_places(setup, option, list(given), all_needed=default is None)
    for place, (name, text) in zip(places, given.items(), strict=True):
        try:
            values[place] = parse(text)
        except ValueError as error:
            raise setup.settings.fault(option, f"{name}={text} is not allowed. {error}") from None
    return [values[place] for place in sorted(values)]


def for_each_member(setup: Setup, option: str, given: Mapping[str, Value]) -> list[Value]:
    """The values in the order of the team."""
    members = list(setup.team)
    values = {fold(name): value for name, value in given.items()}
    for name in given:
        if fold(name) not in map(fold, members):
            raise setup.settings.fault(
                option, f"'{name}' is no member. The members are {listed(members, 30)}."
            )
    if absent := [member for member in members if fold(member) not in values]:
        raise setup.settings.fault(option, f"nothing is given for {listed(absent)}. Name every member.")
    return [values[fold(member)] for member in members]


def pooled_importances(setup: Setup, option: str, parse: Callable[[str], float]) -> list[float] | None:
    """The weighted mean of the members' own importances, unless a flag gives `option` for the whole team."""
    settings = setup.settings
    if not settings.member_importance or not setup.team or settings.was_given(option):
        return None
    by_member = for_each_member(setup, "member_importance", settings.member_importance)
    rows = [by_factor(setup, "member_importance", given, parse) for given in by_member]
    return [
        sum(weight * value for weight, value in zip(setup.team.values(), column, strict=True))
        for column in zip(*rows, strict=True)
    ]


def described(setup: Setup, values: list[str]) -> str:
    return ", ".join(f"{symbol(factor)}={value}" for factor, value in zip(setup.factors, values, strict=True))
