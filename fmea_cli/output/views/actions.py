"""The corrective actions by risk and by owner, and the risks that have none."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property

from fmea_cli.analysis.follow_up import STATES, Action, follow_up
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.text import counted, fold, listed, words
from fmea_cli.output.view import (
    Block,
    DataColumn,
    DataTable,
    Payload,
    ShownColumn,
    ShownTable,
    View,
    columns_of,
    diagnostic_payloads,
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
        chosen = set(map(id, ranking.entries[:top]))
        self.actions = [one for one in self._owned() if id(one.entry) in chosen]
        # A risk with no action has no owner either.
        self.without = [] if owner else [one for one in self.state.without_action if id(one) in chosen]
        self.diagnostics = (*ranking.diagnostics, *self.state.diagnostics, *self._lacks())

    def _owned(self) -> Sequence[Action]:
        """By whole words, so that one of several names in a cell is found, and Al is not Alan."""
        if self.owner is None:
            return self.state.actions
        owners, wanted = dict.fromkeys(one.plan.owner for one in self.state.actions), words(self.owner)
        matching = {name for name in owners if wanted and set(words(name or _NOBODY)).issuperset(wanted)}
        if not matching:
            known = listed(filter(None, owners), 20)
            others = f"The owners are {known}." if known else "Name their column with --column owner=LETTER."
            raise self.ranking.settings.fault("owner", f"no action belongs to '{self.owner}'. {others}")
        return [one for one in self.state.actions if one.plan.owner in matching]

    def _lacks(self) -> list[Diagnostic]:
        found = []
        for table in self.ranking.worksheet.tables:
            plans = table.read_plans()
            if not table.actions and not plans.by_row:
                message = "no column of actions was found. Name it with --column action=LETTER."
                found.append(table.report("warning", "no-action", message))
            elif plans.by_row and not plans.has_dates:
                message = (
                    "no column of dates was found, so nothing is overdue. Name it with --column due=LETTER."
                )
                found.append(table.report("warning", "unknown-date", message))
        return list(dict.fromkeys(found))

    @cached_property
    def by_owner(self) -> list[tuple[str, int, int, int, int, int, int]]:
        """Each owner's counts, and the rank of their riskiest action. Who is most behind comes first."""
        groups: dict[str, list[Action]] = {}
        for action in self.actions:
            groups.setdefault(fold(action.plan.owner), []).append(action)
        rows = []
        for own in groups.values():
            counts, waiting = Counter(one.state for one in own), sum(one.awaits_rating for one in own)
            overdue, open_, done, dropped = (counts[state] for state in STATES)
            rows.append(
                (
                    own[0].plan.owner or _NOBODY,
                    overdue,
                    open_,
                    done,
                    waiting,
                    dropped,
                    own[0].entry.standing.rank,
                )
            )
        return sorted(rows, key=lambda row: (-row[1], not row[2]))

    def payload(self) -> Payload:
        def risk(entry: Entry) -> Payload:
            scored: Payload = {"score": entry.score[:2], "label": self.ranking.scorer.label(entry.score)}
            return {"rank": entry.standing.rank, **common.subject_payload(entry.subject), **scored}

        def action(one: Action) -> Payload:
            text, owner, due = one.plan[:3]
            plan: Payload = {"action": text, "owner": owner, "due": due and due.isoformat()}
            return risk(one.entry) | plan | {"state": one.state, "rerated": one.is_rerated}

        keys = ("owner", "overdue", "open", "done", "not_rerated", "dropped", "top_rank")
        return {
            **common.ranking_header(self.ranking),
            "today": self.state.today.isoformat(),
            "actions": map(action, self.actions),
            "without_action": map(risk, self.without),
            "owners": [dict(zip(keys, row, strict=True)) for row in self.by_owner],
            "diagnostics": diagnostic_payloads(self.diagnostics),
        }

    def summary(self) -> str:
        lacking = f" {counted(len(self.without), 'risk')} with none." * bool(self.without)
        return f"On {self.state.today}: {tally(self.actions)}{lacking}"

    def blocks(self, most: int | None = None) -> list[Block]:
        return [*self.shown_tables(most), self.summary()]

    def shown_tables(self, most: int | None) -> list[ShownTable]:
        tables = [self.action_table(most), self._owner_table(most)] if self.actions else []
        entries = self.without[: most and _WITHOUT_SHOWN]
        if entries:
            hidden = more(len(self.without) - len(entries))
            tables.append(ShownTable("Risks with no action", self._risks(entries), hidden))
        return tables

    def _risks(self, entries: Sequence[Entry]) -> list[ShownColumn]:
        labels = [self.ranking.scorer.label(entry.score) for entry in entries]
        ranks = [entry.standing.rank for entry in entries]
        return [
            ShownColumn("Rank", list(map(str, ranks)), is_number=True),
            *common.shown_names(
                [entry.subject for entry in entries], common.has_many_sheets(self.ranking), 110
            ),
            ShownColumn("Score", labels, is_number=True, order=[-rank for rank in ranks]),
        ]

    def action_table(self, most: int | None) -> ShownTable:
        actions = self.actions[:most]
        columns = [
            *self._risks([one.entry for one in actions]),
            ShownColumn("Action", [one.plan.action for one in actions], wraps=True),
            ShownColumn("Owner", [one.plan.owner for one in actions], wraps=True),
            ShownColumn("Due", list(map(_due, actions)), wraps=any(one.plan.unread_date for one in actions)),
            ShownColumn("State", list(map(state_text, actions)), wraps=True),
        ]
        return ShownTable(self.title, columns, more(len(self.actions) - len(actions)))

    def _owner_table(self, most: int | None) -> ShownTable:
        names, *counts = zip(*self.by_owner[:most], strict=True)
        columns = [
            ShownColumn(header, list(map(str, own)), True)
            for header, own in zip(_COUNTS, counts, strict=True)
        ]
        return ShownTable(
            "By owner",
            [ShownColumn("Owner", names, wraps=True), *columns],
            more(len(self.by_owner) - len(names)),
        )

    def table(self) -> DataTable:
        """One list for a tracker, the riskiest first, in which a risk with no action has the state `none`."""
        lines: list[tuple[Entry, str, str, str, str, str]] = [
            (
                one.entry,
                one.plan.action,
                one.plan.owner,
                _due(one),
                one.state,
                "yes" if one.is_rerated else "no",
            )
            for one in self.actions
        ]
        lines += [(entry, "", "", "", "none", "") for entry in self.without]
        lines.sort(key=lambda line: line[0].standing.rank)
        rows = [
            (line[0].standing.rank, *line[0].subject[:3], *line[0].score[:2], *line[1:]) for line in lines
        ]
        columns = columns_of((*_HEADERS, "Action", "Owner", "Due", "State", "Re-rated"), rows)
        if self.ranking.scorer.has_class(self.ranking.entries[0].score):
            columns.append(DataColumn("Class", [self.ranking.scorer.label(line[0].score) for line in lines]))
        if common.has_many_sheets(self.ranking):
            columns.append(DataColumn("Sheet", [line[0].subject.table.sheet for line in lines]))
        return DataTable("Actions", columns, naming=2)

    def sheets(self) -> list[DataTable]:
        return [self.table(), DataTable("By owner", columns_of(("Owner", *_COUNTS), self.by_owner))]

    def files(self) -> list[str]:
        return common.ranking_files(self.ranking)

    def facts(self) -> dict[str, str]:
        owner = {"Owner": self.owner} if self.owner else {}
        return common.ranking_facts(self.ranking) | {"As of": self.state.today.isoformat()} | owner


def _due(action: Action) -> str:
    return action.plan.due.isoformat() if action.plan.due else action.plan.unread_date
