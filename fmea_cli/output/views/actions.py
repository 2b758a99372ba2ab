"""The corrective actions by risk and by owner, and the risks that have none."""

from collections import Counter
from collections.abc import Collection, Sequence
from functools import cached_property

from fmea_cli.analysis.follow_up import STATES, Action, Progress, follow_up
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.plans import Plan
from fmea_cli.model.text import counted, fold, listed, words
from fmea_cli.output.view import (
    Block,
    DataColumn,
    DataTable,
    Payload,
    ShownColumn,
    ShownTable,
    View,
    more,
)
from fmea_cli.output.views import common
from fmea_cli.ranking.result import Entry, Ranking

_NOBODY = "(nobody)"
_WITHOUT_SHOWN = 10
_COUNTS = ("Overdue", "Open", "Done", "Not re-rated", "Dropped", "Top rank")
_HEADERS = ("Rank", "ID", "Item", "Failure mode", "Score low", "Score high")


def state_text(action: Action) -> str:
    return "done, not re-rated" if action.awaits_rating else action.state


def tally(actions: Sequence[Action]) -> str:
    counts = Counter(action.state for action in actions)
    waiting = sum(action.awaits_rating for action in actions)
    parts = [
        f"{counts[state]:,} {state}" + f" ({waiting:,} not re-rated)" * bool(waiting and state == "done")
        for state in STATES
        if counts[state]
    ]
    return f"{counted(len(actions), 'action')}: {', '.join(parts)}." if actions else "No actions."


class ActionsView(View):
    formats = (*View.formats, "html")

    def __init__(self, ranking: Ranking, owner: str | None = None, top: int | None = None) -> None:
        self.ranking, self.owner, self.state = ranking, owner, follow_up(ranking)
        self.title = f"Actions in {common.heading(ranking)}"
        chosen, owners = set(map(id, ranking.entries[:top])), self._owners()
        self.actions = [
            action
            for action in self.state.actions
            if id(action.entry) in chosen and action.plan.owner in owners
        ]
        self.unplaced = [(plan, state) for plan, state in self.state.unplaced if plan.owner in owners]
        # A risk with no action has no owner either.
        self.without = [] if owner else [entry for entry in self.state.without_action if id(entry) in chosen]
        self.diagnostics = (*ranking.diagnostics, *self.state.diagnostics, *self._lacks())

    def _owners(self) -> Collection[str]:
        """Those asked for. By whole words, so that one of several names is found, and Al is not Alan."""
        owners = dict.fromkeys(plan.owner for plan, _ in self.state.plans)
        if self.owner is None:
            return owners
        wanted = words(self.owner)
        matching = {name for name in owners if wanted and set(words(name or _NOBODY)).issuperset(wanted)}
        if not matching:
            known = listed(filter(None, owners), 20)
            others = f"The owners are {known}." if known else "Name their column with --column owner=LETTER."
            raise self.ranking.settings.fault("owner", f"no action belongs to '{self.owner}'. {others}")
        return matching

    def _lacks(self) -> list[Diagnostic]:
        message = "no column of actions was found. Name it with --column action=LETTER."
        tables = [] if self.state.unplaced else self.ranking.worksheet.tables
        lacking = (table for table in tables if not (table.actions or table.read_plans().by_row))
        return list(dict.fromkeys(table.report("warning", "no-action", message) for table in lacking))

    @cached_property
    def by_owner(self) -> list[tuple[str, int, int, int, int, int, int]]:
        """Each owner's counts, and the rank of their riskiest action. Who is most behind comes first."""
        groups: dict[str, list[Action]] = {}
        for action in self.actions:
            groups.setdefault(fold(action.plan.owner), []).append(action)
        rows = []
        for actions in groups.values():
            counts = Counter(action.state for action in actions)
            overdue, open_, done, dropped = (counts[state] for state in STATES)
            name, top_rank = actions[0].plan.owner or _NOBODY, actions[0].entry.standing.rank
            waiting = sum(action.awaits_rating for action in actions)
            rows.append((name, overdue, open_, done, waiting, dropped, top_rank))
        return sorted(rows, key=lambda row: (-row[1], not row[2]))

    def payload(self) -> Payload:
        def risk(entry: Entry) -> Payload:
            scored: Payload = {"score": entry.score[:2], "label": self.ranking.scorer.label(entry.score)}
            return {"rank": entry.standing.rank, **common.subject_payload(entry.subject), **scored}

        def planned(plan: Plan, state: Progress) -> Payload:
            due = plan.due and plan.due.isoformat()
            return {"action": plan.action, "owner": plan.owner or None, "due": due, "state": state}

        keys = ("owner", "overdue", "open", "done", "not_rerated", "dropped", "top_rank")
        return {
            **common.ranking_header(self.ranking),
            "today": self.state.today.isoformat(),
            "actions": (
                risk(action.entry) | planned(action.plan, action.state) | {"rerated": action.is_rerated}
                for action in self.actions
            ),
            "unplaced": [
                planned(plan, state) | {"sheet": plan.table.sheet, "cell": plan.cell}
                for plan, state in self.unplaced
            ],
            "without_action": map(risk, self.without),
            "owners": [dict(zip(keys, row, strict=True)) for row in self.by_owner],
        }

    def summary(self) -> str:
        lacking = f" {counted(len(self.without), 'risk')} with none." * bool(self.without)
        overdue = sum(state == "overdue" for _, state in self.unplaced)
        others = f" {len(self.unplaced):,} more name no mode of the analysis, {overdue:,} overdue."
        return f"On {self.state.today}: {tally(self.actions)}{lacking}{others * bool(self.unplaced)}"

    def blocks(self, most: int | None = None) -> list[Block]:
        return [*self.shown_tables(most), self.summary()]

    def shown_tables(self, most: int | None) -> list[ShownTable]:
        tables = [self.action_table(most), self._owner_table(most)] if self.actions else []
        if shown := self.unplaced[:most]:
            notes = more(len(self.unplaced) - len(shown))
            tables.append(
                ShownTable("Actions that name no mode of the analysis", _plan_columns(shown), notes)
            )
        if entries := self.without[: most and _WITHOUT_SHOWN]:
            notes = self._notes(entries, len(self.without))
            tables.append(ShownTable("Risks with no action", self._risks(entries), notes))
        return tables

    def _notes(self, shown: Sequence[Entry], total: int) -> list[str]:
        return more(total - len(shown)) + common.score_notes(self.ranking, shown)

    def _risks(self, entries: Sequence[Entry]) -> list[ShownColumn]:
        labels = common.score_texts(self.ranking, entries)
        ranks, subjects = [entry.standing.rank for entry in entries], [entry.subject for entry in entries]
        return [
            ShownColumn("Rank", list(map(str, ranks)), is_number=True),
            *common.shown_names(subjects, common.has_many_sheets(self.ranking), 110),
            ShownColumn("Score", labels, is_number=True, order=[-rank for rank in ranks]),
        ]

    def action_table(self, most: int | None) -> ShownTable:
        actions = self.actions[:most]
        entries = [action.entry for action in actions]
        plans = _plan_columns([(action.plan, state_text(action)) for action in actions])
        columns = [*self._risks(entries), *plans]
        return ShownTable(self.title, columns, self._notes(entries, len(self.actions)))

    def _owner_table(self, most: int | None) -> ShownTable:
        names, *counts = zip(*self.by_owner[:most], strict=True)
        columns = [ShownColumn("Owner", names, wraps=True)]
        for header, numbers in zip(_COUNTS, counts, strict=True):
            columns.append(ShownColumn(header, list(map(str, numbers)), is_number=True))
        return ShownTable("By owner", columns, more(len(self.by_owner) - len(names)))

    def table(self) -> DataTable:
        """One list for a tracker, the riskiest first, in which a risk with no action has the state `none`."""
        lines: list[tuple[Entry | None, tuple[str, ...]]] = [
            (action.entry, (*_cells(action.plan), action.state, "yes" if action.is_rerated else "no"))
            for action in self.actions
        ]
        lines += [(entry, ("", "", "", "none", "")) for entry in self.without]
        lines.sort(key=lambda line: line[0].standing.rank if line[0] else 0)
        lines += [(None, (*_cells(plan), state, "")) for plan, state in self.unplaced]
        entries, scorer = [entry for entry, _ in lines], self.ranking.scorer
        rows = [(*_risk_cells(entry), *cells) for entry, cells in lines]
        table = DataTable.of("Actions", (*_HEADERS, "Action", "Owner", "Due", "State", "Re-rated"), rows)
        columns = list(table.columns)
        if scorer.has_class(self.ranking.entries[0].score):
            columns.append(DataColumn("Class", [entry and scorer.label(entry.score) for entry in entries]))
        if common.has_many_sheets(self.ranking):
            columns.append(DataColumn("Sheet", [entry and entry.subject.table.sheet for entry in entries]))
        return table._replace(columns=columns, naming=2)

    def sheets(self) -> list[DataTable]:
        return [self.table(), DataTable.of("By owner", ("Owner", *_COUNTS), self.by_owner)]

    def files(self) -> list[str]:
        return common.ranking_files(self.ranking)

    def facts(self) -> dict[str, str]:
        owner = {"Owner": self.owner} if self.owner else {}
        return common.ranking_facts(self.ranking) | {"As of": self.state.today.isoformat()} | owner


def _cells(plan: Plan) -> tuple[str, str, str]:
    return plan.action, plan.owner, plan.due.isoformat() if plan.due else plan.unread_date


def _risk_cells(entry: Entry | None) -> tuple[str | float | None, ...]:
    return (entry.standing.rank, *entry.subject[:3], *entry.score[:2]) if entry else (None,) * len(_HEADERS)


def _plan_columns(with_states: Sequence[tuple[Plan, str]]) -> list[ShownColumn]:
    plans = [plan for plan, _ in with_states]
    has_prose = any(plan.unread_date for plan in plans)
    return [
        ShownColumn("Action", [plan.action or "(not written)" for plan in plans], wraps=True),
        ShownColumn("Owner", [plan.owner for plan in plans], wraps=True),
        ShownColumn("Due", [_cells(plan)[2] for plan in plans], wraps=has_prose),
        ShownColumn("State", [state for _, state in with_states], wraps=True),
    ]
