"""Every option that applies to one worksheet, after flags and `fmea.yaml` have been merged."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from fmea_cli.model.diagnostics import FmeaError, refusal
from fmea_cli.model.rules import RuleTable
from fmea_cli.model.scale import Scale


def flag(option: str) -> str:
    return "--" + option.replace("_", "-")


@dataclass(frozen=True)
class Weights:
    """Weights by factor, or else an order of groups of equal factors, heaviest first.

    Values stay text, because each method reads words in its own terms.
    """

    values: Mapping[str, str] = field(default_factory=dict)
    order: tuple[tuple[str, ...], ...] = ()


@dataclass(frozen=True)
class Settings:
    scale: Scale
    sheet: tuple[str, ...] = ()
    header_row: int | None = None
    column: Mapping[str, str] = field(default_factory=dict)
    encoding: str | None = None
    on_invalid: str = "error"
    blank: str = "missing"
    team: bool = False

    method: str = "rpn"
    order: str | None = None
    by: str = "mode"
    after_actions: bool = False
    tolerance: float = 0
    weights: Weights | None = None
    importance: Mapping[str, str] | None = None
    member_weights: Mapping[str, float] | None = None
    member_importance: Mapping[str, Mapping[str, str]] | None = None
    beta: float | None = None
    gamma: float | None = None
    logic: str = "min-max"
    rules: RuleTable | None = None
    factor: tuple[str, ...] = ()

    max_rpn: float | None = None
    max_score: str | None = None
    max_severity: float | None = None
    max_ap: str | None = None
    no_missing: bool = False
    require_action: bool = False
    require_action_from: str | None = None
    no_overdue: bool = False
    today: date | None = None
    allow_uncertain: bool = False
    allow_forecast: bool = False
    strict: bool = False
    baseline: str | None = None

    top: int | None = None
    format: str | None = None
    export_format: str = "xlsx"

    # The `fmea.yaml` that was read.
    config_file: str | None = None
    # For each option that was set: the `fmea.yaml` it came from, or None if the caller gave it.
    origins: Mapping[str, str | None] = field(default_factory=dict)

    def was_given(self, option: str) -> bool:
        """True for a flag or an argument; False for a default or a key of `fmea.yaml`."""
        return option in self.origins and self.origins[option] is None

    def fault(self, option: str, message: str) -> FmeaError:
        return option_fault(option, message, self.origins.get(option))


def option_fault(option: str, message: str, config_file: str | None) -> FmeaError:
    if config_file is None:
        return refusal("bad-option", f"{flag(option)}: {message}")
    return refusal("bad-config", f"{flag(option)[2:]}: {message}", config_file)
