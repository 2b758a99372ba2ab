"""The role of each column of a table."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fmea_cli.model.scale import DETECTION, OCCURRENCE, RATE, SEVERITY
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold
from fmea_cli.reading.columns import naming
from fmea_cli.reading.columns.factor_clues import rates_monitoring
from fmea_cli.reading.columns.pins import Pins, pinned_columns
from fmea_cli.reading.columns.plan_clues import plan_clues, unnamed_actions
from fmea_cli.reading.columns.ratings import RatingColumns, choose_ratings
from fmea_cli.reading.columns.roles import BRANCH_TEXTS, RATING_ROLES, SHARED_ROLES, SINGLE_ROLES
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.columns.stages import Landmarks, second_results
from fmea_cli.reading.columns.text_clues import Places, role_by_content, role_by_header, role_by_place
from fmea_cli.reading.evidence import Clue, Verdict
from fmea_cli.reading.words.lexicon import mentions

Verdicts = Mapping[SourceColumn, Verdict]


class Layout(NamedTuple):
    columns: Sequence[SourceColumn]
    ratings: RatingColumns
    single: Mapping[str, SourceColumn]
    # The shared roles, and also item-number and context.
    shared: Mapping[str, Sequence[SourceColumn]]
    # Of each column that has a role.
    verdicts: Verdicts

    @property
    def has_both_main_factors(self) -> bool:
        return {SEVERITY, OCCURRENCE} <= self.ratings.lead.keys()

    @property
    def is_criticality(self) -> bool:
        """True where failure rates stand in for the occurrence."""
        return RATE in self.single and OCCURRENCE not in self.ratings.lead

    @property
    def monitoring(self) -> SourceColumn | None:
        """The column that rates the monitoring, if one does."""
        if (detection := self.ratings.lead.get(DETECTION)) and rates_monitoring(detection, True):
            return detection
        return next((column for column in self.columns if rates_monitoring(column, False)), None)

    @property
    def has_mode_header(self) -> bool:
        mode = self.single.get("mode")
        has_groups = any(column.sense.has("risk", "failure") for column in self.shared["context"])
        weak = (naming.FIRST_TEXT,) if has_groups else (naming.FIRST_TEXT, naming.DESCRIPTION)
        return mode is not None and self.verdicts[mode].reason not in weak

    @property
    def names_its_modes(self) -> bool:
        return "id" in self.single or self.has_mode_header

    @property
    def has_scores(self) -> bool:
        scores = (self.single[role] for role in ("score", "rpn") if role in self.single)
        return self.names_its_modes and any(column.profile.holds_figures for column in scores)

    @property
    def rating_columns(self) -> list[tuple[str, SourceColumn]]:
        """The sheet's own columns of first ratings, each with its factor."""
        sets = (*self.ratings.first.values(), self.ratings.assigned)
        named = (pair for columns in sets for pair in columns.items())
        return [(factor, part) for factor, column in named for part in column.sheet_columns]

    @property
    def prose_columns(self) -> list[SourceColumn]:
        texts = [column for role in BRANCH_TEXTS.values() for column in self.shared[role]]
        return [*texts, self.single["mode"]] if "mode" in self.single else texts


def find_layout(columns: Sequence[SourceColumn], settings: Settings, is_pinned: bool = True) -> Layout:
    """Raises ValueError if `--column` names a column that is not there."""
    pins = pinned_columns(columns, settings) if is_pinned else {}
    pinned = {part for column in pins.values() if column for part in column.sheet_columns}
    further = {fold(name) for name in settings.factor}
    free = [column for column in columns if column not in pinned and fold(column.heading.text) not in further]
    worded = {column: role_by_header(column) for column in free}
    ratings = choose_ratings(free, pins, _landmarks(worded, pins), settings)

    texts = {column: worded[column] for column in free if column not in ratings.verdicts}
    verdicts = _text_verdicts(texts, ratings, columns)
    verdicts |= _naming_verdicts(verdicts, pins)
    roles = _columns_by_role(verdicts, ratings)
    # "Failure mode and effect" is both.
    if (mode := next(iter(roles["mode"]), None)) and worded[mode].kind in ("effect", "cause"):
        roles[worded[mode].kind].insert(0, mode)
    for role, column in pins.items():
        roles[role] = [column] if column else []
        if column and role not in RATING_ROLES:
            verdicts[column] = Verdict(role, (Clue(role, "pinned"),))
    single = {role: roles[role][0] for role in SINGLE_ROLES if roles[role]}
    shared = {role: roles[role] for role in SHARED_ROLES}
    shared["item-number"] = [] if "item" in pins else roles["item-number"]
    used = {column: role for role, found in shared.items() for column in found}
    used |= {column: role for role, column in single.items()}
    kept = {column: verdicts[column]._replace(kind=role) for column, role in used.items()}

    rest = {column: verdict.kind for column, verdict in verdicts.items() if column not in used}
    has_context = "mode" in single and "item" not in pins
    shared["context"] = naming.context_columns(rest, single["mode"]) if has_context else []
    context = Verdict("context", reason="left of the mode, it tells like modes apart")
    kept |= dict.fromkeys(shared["context"], context)
    return Layout(columns, ratings, single, shared, {**kept, **ratings.verdicts})


def _places(verdicts: Verdicts, role: str) -> list[int]:
    return [column.index for column, verdict in verdicts.items() if verdict.kind == role]


def _landmarks(worded: Verdicts, pins: Pins) -> Landmarks:
    ends = [column.index for role in ("rpn", "action") if (column := pins.get(role))]
    actions = [column.index for column in [pins.get("action")] if column]
    for column, verdict in worded.items():
        is_planned = not column.sense.has("before")
        is_rpn = verdict.kind == "rpn" and not role_by_content(column, "rpn", ())
        if is_rpn or (verdict.kind == "action" and is_planned):
            ends.append(column.index)
        is_about_actions = verdict.kind == "action" or (
            column.sense.has("action") and not column.profile.figures
        )
        if is_about_actions and is_planned:
            actions.append(column.index)
    return Landmarks(ends, actions)


def _text_verdicts(
    worded: Verdicts, ratings: RatingColumns, columns: Sequence[SourceColumn]
) -> dict[SourceColumn, Verdict]:
    sets = [set(ratings.lead.values()), set(ratings.after.values())]
    products = [product for product in ratings.products if product.factors in sets]
    known = {column: role_by_content(column, role.kind, products) or role for column, role in worded.items()}
    first = (column.index for member in ratings.first.values() for column in member.values())
    last = max(first, default=columns[-1].index + 1)
    implied = Verdict("action", reason="it stands between the ratings and a deadline")
    unnamed = dict.fromkeys(unnamed_actions(known, last), implied)
    known |= unnamed
    actions = _places({**worded, **unnamed}, "action")
    places = Places(
        last,
        min((at for at in actions if at > last), default=float("inf")),
        min((column.index for column in ratings.after.values()), default=float("inf")),
        _places(known, "rpn"),
        actions,
    )
    for column, verdict in known.items():
        if clues := tuple(plan_clues(column, verdict.kind, places)):
            known[column] = Verdict(clues[0].about, clues)
        else:
            known[column] = role_by_place(column, verdict.kind, places) or verdict
    return known


def _naming_verdicts(verdicts: Verdicts, pins: Pins) -> dict[SourceColumn, Verdict]:
    """The one column that names the modes, and their IDs. Any other that claimed the modes has no role."""
    roles = {column: verdict.kind for column, verdict in verdicts.items()}
    found = {column: Verdict("other") for column, role in roles.items() if role == "mode"}
    has_id = bool(pins.get("id")) or not {"id", "number"}.isdisjoint(roles.values())
    mode = pins.get("mode")
    if "mode" not in pins and (best := naming.mode_column(roles, has_id)):
        mode, found[best[0]] = best
    if mode and not has_id and (ids := naming.unheaded_ids(roles, mode)):
        found[ids] = Verdict("number", reason="it has a code for each mode")
    return found


def _columns_by_role(verdicts: Verdicts, ratings: RatingColumns) -> defaultdict[str, list[SourceColumn]]:
    """For a role that only one column can have, the best comes first."""
    roles: defaultdict[str, list[SourceColumn]] = defaultdict(list)
    for column, verdict in verdicts.items():
        roles[verdict.kind].append(column)
    results = {product.result for product in ratings.products}
    for role in SINGLE_ROLES:
        roles[role].sort(key=lambda column: (column not in results, _is_second_best(column, role)))
    roles["id"] += roles["number"]
    roles["after-rpn"] = second_results(roles["after-rpn"], roles["rpn"], list(ratings.after.values()))
    last = max((column.index for column in ratings.lead.values()), default=float("inf"))
    items = [column for column in roles["item"] if column.index < last] or roles["item"][:1]
    functions = [column for column in roles["function"] if column.index < last or column.sense.is_pure]
    roles["item"] = [column for column in items if not column.profile.is_empty] or functions[:1]
    actions = roles["action"]
    roles["action"] = [column for column in actions if not column.sense.has("other")] or actions[:1]
    return roles


def _is_second_best(column: SourceColumn, role: str) -> bool:
    """Such as a "Previous RPN", a "Hazard ID" or a "Base failure rate"."""
    sense = column.sense
    is_base_rate = role == RATE and (sense.has("mode") or mentions(column.heading.text, "base-rates"))
    return column.is_hidden or sense.has("former") or (role == "id" and sense.has("risk")) or is_base_rate
