"""The role of each column of a table."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from fmea_cli.model.records import record
from fmea_cli.model.scale import DETECTION, OCCURRENCE, RATE, SEVERITY
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.factor_clues import rates_monitoring
from fmea_cli.reading.columns.mode_clues import code_verdicts, grouping_clues, mode_clues
from fmea_cli.reading.columns.pins import Pins, pinned_columns
from fmea_cli.reading.columns.plan_clues import plan_clues, unnamed_actions
from fmea_cli.reading.columns.ratings import RatingColumns, choose_ratings
from fmea_cli.reading.columns.roles import BRANCH_TEXTS, RATING_ROLES, SHARED_ROLES, SINGLE_ROLES
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.columns.text_clues import (
    UNKNOWN,
    Places,
    content_clues,
    header_clues,
    place_clues,
)
from fmea_cli.reading.evidence import Clue, Verdict, decide
from fmea_cli.reading.words.lexicon import word_set

Roles = defaultdict[str, list[SourceColumn]]
Verdicts = Mapping[SourceColumn, Verdict]


@record
class Layout:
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
        own = [*filter(None, [self.ratings.lead.get(DETECTION)]), *self.columns]
        return next((column for column in own if rates_monitoring(column, column is own[0])), None)

    @property
    def has_mode_header(self) -> bool:
        mode = self.single.get("mode")
        has_groups = any(column.own.has("risk", "failure") for column in self.shared["context"])
        weak = ("first-text",) if has_groups else ("description", "first-text")
        return mode is not None and not self.verdicts[mode].rests_on(*weak)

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
        return [(factor, part) for own in sets for factor, one in own.items() for part in one.parts or (one,)]

    @property
    def prose_columns(self) -> list[SourceColumn]:
        texts = [column for role in BRANCH_TEXTS.values() for column in self.shared[role]]
        return [*texts, self.single["mode"]] if "mode" in self.single else texts


def find_layout(columns: Sequence[SourceColumn], settings: Settings, is_pinned: bool = True) -> Layout:
    """Raises ValueError if `--column` names a column that is not there."""
    pins = pinned_columns(columns, settings) if is_pinned else {}
    pinned = {part for column in pins.values() if column for part in column.parts or (column,)}
    further = {fold(name) for name in settings.factor}
    free = [column for column in columns if column not in pinned and fold(column.heading.own) not in further]
    worded = {column: decide(header_clues(column), UNKNOWN) for column in free}
    barriers = [column for column in free if worded[column].kind == "action" or _is_result(column, worded)]
    places = [column.index for column in (*barriers, pins.get("rpn")) if column]
    ratings = choose_ratings(free, pins, places, settings)

    verdicts = _text_verdicts(
        {one: worded[one] for one in free if one not in ratings.verdicts}, ratings, columns
    )
    verdicts |= code_verdicts(verdicts)
    verdicts |= _mode_verdict(verdicts, pins)
    roles = _roles(verdicts, ratings)
    if (mode := next(iter(roles["mode"]), None)) and worded[mode].kind in ("effect", "cause"):
        roles[worded[mode].kind].insert(0, mode)
    for role, column in pins.items():
        roles[role] = [column] if column else []
        verdicts |= (
            {column: Verdict(role, (Clue(role, "pinned"),))} if column and role not in RATING_ROLES else {}
        )
    single = {role: roles[role][0] for role in SINGLE_ROLES if roles[role]}
    shared = {role: roles[role] for role in SHARED_ROLES}
    shared["item-number"] = [] if "item" in pins else roles["item-number"]
    shared["context"] = [] if "item" in pins else _context(roles, single, shared)
    used = {column: role for role, own in shared.items() for column in own} | {
        c: role for role, c in single.items()
    }
    kept = {column: verdicts[column]._replace(kind=role) for column, role in used.items()}
    kept |= dict.fromkeys(shared["context"], Verdict("context", (Clue("context", "left-of-mode"),)))
    return Layout(columns, ratings, single, shared, kept | dict(ratings.verdicts))


def _is_result(column: SourceColumn, worded: Verdicts) -> bool:
    return worded[column].kind == "rpn" and not list(content_clues(column, "rpn", ()))


def _text_verdicts(
    worded: Verdicts, ratings: RatingColumns, columns: Sequence[SourceColumn]
) -> dict[SourceColumn, Verdict]:
    sets = [set(own.values()) for own in (ratings.lead, ratings.after)]
    products = [one for one in ratings.products if one.factors in sets]
    known = {
        column: decide([*verdict.clues, *content_clues(column, verdict.kind, products)], UNKNOWN)
        for column, verdict in worded.items()
    }
    last = max(
        (c.index for own in ratings.first.values() for c in own.values()), default=columns[-1].index + 1
    )
    implied = {
        column: Verdict("action", (Clue("action", "before-deadline"),))
        for column in unnamed_actions(known, last)
    }
    known |= implied
    actions = [column.index for column, verdict in {**worded, **implied}.items() if verdict.kind == "action"]
    places = Places(
        last,
        min((at for at in actions if at > last), default=float("inf")),
        min((column.index for column in ratings.after.values()), default=float("inf")),
        [column.index for column, verdict in known.items() if verdict.kind == "rpn"],
        actions,
    )
    return {
        column: decide(
            [
                *verdict.clues,
                *place_clues(column, verdict.kind, places),
                *plan_clues(column, verdict.kind, places),
            ],
            UNKNOWN,
        )
        for column, verdict in known.items()
    }


def _mode_verdict(verdicts: Verdicts, pins: Pins) -> dict[SourceColumn, Verdict]:
    """The one column that names the modes. Any other that claimed to has no role."""
    has_id = bool(pins.get("id")) or any(verdict.kind in ("id", "number") for verdict in verdicts.values())
    named = [
        column
        for column, verdict in verdicts.items()
        if verdict.kind in ("description", "failure") and column.profile.holds_text
    ]
    fits = {
        column: Verdict(
            "mode", (*mode_clues(column, verdict.kind, has_id), *grouping_clues(column, verdict.kind, named))
        )
        for column, verdict in verdicts.items()
    }
    best = max(fits, key=lambda column: fits[column].weight, default=None)
    rivals = {column: Verdict("other") for column, verdict in verdicts.items() if verdict.kind == "mode"}
    return rivals | ({best: fits[best]} if best and fits[best].weight > 0 and "mode" not in pins else {})


def _roles(verdicts: Verdicts, ratings: RatingColumns) -> Roles:
    """The columns of each role; for a role that only one can have, the best first."""
    roles: Roles = defaultdict(list)
    for column, verdict in verdicts.items():
        roles[verdict.kind].append(column)
    for role in SINGLE_ROLES:
        roles[role].sort(
            key=lambda column: (role == "id" and column.own.has("risk"), -verdicts[column].weight)
        )
    roles["id"] += roles["number"]
    last = max((column.index for column in ratings.lead.values()), default=float("inf"))
    items = [column for column in roles["item"] if column.index < last] or roles["item"][:1]
    roles["item"] = [column for column in items if not column.profile.is_empty] or roles["function"][:1]
    roles["action"] = [column for column in roles["action"] if not column.own.has("other")] or roles[
        "action"
    ][:1]
    return roles


def _context(
    roles: Roles, single: Mapping[str, SourceColumn], shared: Mapping[str, Sequence[SourceColumn]]
) -> list[SourceColumn]:
    """The other texts left of the mode, such as its function or location. They tell like modes apart."""
    mode = single.get("mode")
    taken = {*single.values(), *(column for columns in shared.values() for column in columns)}
    texts = [column for role in (UNKNOWN, "function", "failure", "description") for column in roles[role]]
    texts += (
        roles["risk"]
        if mode and mode.own.has("description") and not mode.own.has("mode", "failure", "risk")
        else []
    )
    texts += [column for column in roles["other"] if fold(column.heading.own) in word_set("groupings")]
    left = [column for column in texts if mode and column.index < mode.index and column not in taken]
    return sorted((column for column in left if column.profile.prose), key=lambda column: column.index)
