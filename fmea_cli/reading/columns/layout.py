"""The role of each column of a table."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from fmea_cli.model.scale import DETECTION, FACTORS, OCCURRENCE, SEVERITY, symbol
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.rating_columns import RatingColumns, choose_ratings
from fmea_cli.reading.columns.source import SourceColumn, find_column
from fmea_cli.reading.columns.text_columns import text_roles
from fmea_cli.reading.vocabulary import word_set

BRANCH_TEXTS = {SEVERITY: "effect", OCCURRENCE: "cause", DETECTION: "control"}
_SINGLE = ("id", "mode", "member", "score", "rpn", "after-rpn", "ap")
_RATED = (*FACTORS, *(f"{kind}-{factor}" for kind in ("after", "assigned") for factor in FACTORS))
ROLES = (*_SINGLE, "item", *BRANCH_TEXTS.values(), "action", *_RATED)

Roles = dict[str, list[SourceColumn]]


@dataclass(frozen=True)
class Layout:
    columns: Sequence[SourceColumn]
    ratings: RatingColumns
    # Roles that one column has: id, mode, member, score, rpn, after-rpn and ap.
    single: Mapping[str, SourceColumn]
    # Roles that several may share: item, item-number, context, effect, cause, control and action.
    shared: Mapping[str, Sequence[SourceColumn]]
    is_mode_guessed: bool

    @property
    def is_rated(self) -> bool:
        return {SEVERITY, OCCURRENCE} <= self.ratings.lead.keys()

    @property
    def names_its_modes(self) -> bool:
        return "id" in self.single or ("mode" in self.single and not self.is_mode_guessed)

    @property
    def may_be_a_legend(self) -> bool:
        """True for a table with no tree, whose ratings are mostly words or whose modes are numbers."""
        if "id" in self.single or self.shared["cause"] or (self.shared["effect"] and self.names_its_modes):
            return False
        is_worded = any(not column.profile.holds_ratings for _, column in self.rating_columns)
        return not self.names_its_modes or is_worded or self.single["mode"].profile.holds_figures

    @property
    def rating_columns(self) -> list[tuple[str, SourceColumn]]:
        return [pair for own in (*self.ratings.first.values(), self.ratings.assigned) for pair in own.items()]

    @property
    def prose_columns(self) -> list[SourceColumn]:
        texts = [column for role in BRANCH_TEXTS.values() for column in self.shared[role]]
        return [*texts, self.single["mode"]] if "mode" in self.single else texts


def find_layout(columns: Sequence[SourceColumn], settings: Settings) -> Layout:
    """Raises ValueError if `--column` names a column that is not there."""
    fixed = _fixed_columns(columns, settings)
    further = {fold(name) for name in settings.factor}
    free = [c for c in columns if c not in fixed.values() and fold(c.heading.own) not in further]
    roles = text_roles(free)
    products = _products(roles, fixed)
    ratings = choose_ratings(free, fixed, products, roles["action"], settings)
    for factor in FACTORS:
        for kind, chosen in (("after", ratings.after), ("assigned", ratings.assigned)):
            if (role := f"{kind}-{factor}") in fixed:
                chosen.pop(factor, None)
                chosen |= {factor: column} if (column := fixed[role]) else {}
    rated = {
        column
        for own in (*ratings.first.values(), ratings.after, ratings.assigned)
        for column in own.values()
    }
    for role, found in roles.items():
        roles[role] = [column for column in found if column not in rated]

    last = max(
        (column.index for own in ratings.first.values() for column in own.values()), default=len(columns)
    )
    _settle_actions(roles, last)
    is_guessed = "mode" not in fixed and _settle_mode(roles, has_id=bool(roles["id"] or fixed.get("id")))
    _settle_results(roles, products, ratings, last)
    roles["id"] = sorted(roles["id"], key=lambda column: column.own.has("risk")) + roles["number"]
    roles["id"] = [column for column in roles["id"] if not column.profile.is_empty]
    items = [column for column in roles["item"] if column.index < last] or roles["item"][:1]
    roles["item"] = [column for column in items if not column.profile.is_empty] or roles["function"][:1]
    for role, column in fixed.items():
        roles[role] = [column] if column else []
    if "item" in fixed:
        roles["item-number"] = []
    single = {role: roles[role][0] for role in _SINGLE if roles[role]}
    shared = {role: roles[role] for role in ("item", "item-number", "action", *BRANCH_TEXTS.values())}
    shared["context"] = [] if "item" in fixed else _context(roles, single, shared)
    return Layout(columns, ratings, single, shared, is_guessed)


def role_name(typed: str) -> str | None:
    """The role that `--column` means by `S`, `Severity`, `after_O` and so on."""
    kind, dash, name = fold(typed).replace("_", "-").replace(" ", "-").rpartition("-")
    name = next((factor for factor in FACTORS if fold(symbol(factor)) == name), name)
    role = (kind + dash + name).removeprefix("failure-")
    return role if role in ROLES else None


def _fixed_columns(columns: Sequence[SourceColumn], settings: Settings) -> dict[str, SourceColumn | None]:
    fixed: dict[str, SourceColumn | None] = {}
    for typed, name in settings.column.items():
        role = role_name(typed)
        if role is None:
            raise settings.fault("column", f"'{typed}' is no role. Use one of: {', '.join(ROLES)}.")
        fixed[role] = None if fold(name) == "none" else find_column(name, columns, role in _RATED)
    factors = [column for role, column in fixed.items() if role in FACTORS and column]
    if len(set(factors)) < len(factors):
        raise settings.fault("column", "one column is named for two factors. Give each its own.")
    return fixed


def _products(roles: Roles, fixed: Mapping[str, SourceColumn | None]) -> list[SourceColumn]:
    if "rpn" in fixed:
        return [column for column in (fixed["rpn"],) if column] + roles["rpn"]
    numeric = [column for column in roles["rpn"] if column.profile.holds_figures or column.profile.is_empty]
    ranks = [column for column in numeric if {"rank", "ranking"} & set(fold(column.heading.own).split())]
    return [column for column in numeric if column not in ranks and not column.own.has("summary")]


def _settle_actions(roles: Roles, last_rating: int) -> None:
    """Right of the ratings, "Prevention action" is a plan; left of them, "Action in place" is a control."""
    planned = [column for column in roles["action"] if column.index > last_rating]
    first_plan = planned[0].index if planned else None
    for column in list(roles["control"]):
        is_right = column.index > last_rating and not column.own.has("before")
        is_under_action = any(sense.has("action", "after") for sense in column.readings)
        if is_right and (is_under_action or (first_plan is not None and column.index > first_plan)):
            roles["control"].remove(column)
            roles["action"] += [column] if is_under_action and column.own.concepts != (DETECTION,) else []
    for column in list(roles["action"]):
        if column.own.has("before"):
            roles["action"].remove(column)
            roles["control"].append(column)
    roles["action"] = [column for column in roles["action"] if not column.own.has("other")] or roles[
        "action"
    ][:1]
    for role in (*BRANCH_TEXTS.values(), "action"):
        roles[role] = [column for column in roles[role] if not column.profile.holds_figures]
    for role in ("effect", "cause", "member"):
        roles[role] = [column for column in roles[role] if first_plan is None or column.index < first_plan]


def _settle_mode(roles: Roles, has_id: bool) -> bool:
    """Put the mode column first in `roles["mode"]`, and say whether it had to be guessed."""

    def prose(*names: str) -> list[SourceColumn]:
        found = [column for name in names for column in roles[name]]
        return [
            column for column in found if not column.profile.holds_figures and not column.profile.is_empty
        ]

    joint = [column for column in prose("effect", "cause") if column.own.concepts[:1] == ("mode",)]
    modes = sorted(
        roles["mode"],
        key=lambda column: (column.profile.is_empty, not column.own.has("mode"), not column.own.is_pure),
    )
    risks = [
        column
        for column in prose("risk")
        if not column.profile.holds_ratings and not column.own.has("rating")
    ]
    failures = sorted(prose("failure"), key=lambda column: not column.own.is_pure)
    named = modes or failures or joint or roles["failure"] or risks
    guessed = (
        prose("description")
        if has_id or roles["number"]
        else prose("description", "unknown", "effect", "cause", "item")
    )
    roles["mode"] = (named or guessed)[:1]
    for role in ("item", "function"):
        roles[role] = [column for column in roles[role] if column not in roles["mode"]]
    return not named and bool(guessed)


def _context(roles: Roles, single: Mapping[str, SourceColumn], shared: Roles) -> list[SourceColumn]:
    """The other texts left of the mode, such as its function or location. They tell like modes apart."""
    mode = single.get("mode")
    taken = {*single.values(), *(column for columns in shared.values() for column in columns)}
    texts = [column for role in ("unknown", "function", "failure", "description") for column in roles[role]]
    texts += [column for column in roles["other"] if fold(column.heading.own) in word_set("groupings")]
    left = [column for column in texts if mode and column.index < mode.index and column not in taken]
    return sorted((column for column in left if column.profile.prose), key=lambda column: column.index)


def _settle_results(
    roles: Roles, products: list[SourceColumn], ratings: RatingColumns, last_rating: int
) -> None:
    second_set = min((column.index for column in ratings.after.values()), default=None)

    def is_after(column: SourceColumn) -> bool:
        is_marked = column.own.has("after") and not column.own.has("before")
        return is_marked or (second_set is not None and column.index > second_set > last_rating)

    first = [column for column in products if not is_after(column)]
    later = [column for column in products if is_after(column)]
    beyond_actions = [
        c for c in first[1:] if any(first[0].index < a.index < c.index for a in roles["action"])
    ]
    roles["rpn"], roles["after-rpn"] = first, later or beyond_actions
    roles["ap"] = [column for column in roles["ap"] if not is_after(column)]
    roles["score"] = [
        column for column in roles["score"] if column.profile.holds_figures and not is_after(column)
    ]
