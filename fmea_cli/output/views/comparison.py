"""Rankings side by side: by methods, by revisions, or before and after the actions."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import asdict, astuple
from heapq import nlargest

from fmea_cli.analysis.compare.comparison import Comparison, Line
from fmea_cli.analysis.compare.revisions import is_reworded
from fmea_cli.model.rating import Rating
from fmea_cli.model.scale import symbol
from fmea_cli.model.text import listed, shortened
from fmea_cli.output.view import Block, DataColumn, DataTable, Payload, ShownColumn, ShownTable, View, more
from fmea_cli.output.views import common

_PLACES_NOTE = "Ranks run 1, 1, 2. Movement is counted in places, which run 1, 1, 3."
_NAMED = 5


class ComparisonView(View):
    formats = (*View.formats, "html")

    def __init__(self, comparison: Comparison, top: int, shows_all: bool = False) -> None:
        self.comparison, self.top, self.shows_all = comparison, top, shows_all
        self.rankings, self.lines, self.kind = comparison.rankings, comparison.lines, comparison.kind
        self.first, *_, self.last = self.rankings.values()
        self.diagnostics, self.is_by_method = comparison.diagnostics, self.kind == "methods"
        file, method = self.last.worksheet.file, common.method_name(self.last)
        self.title = {
            "methods": f"{file}: ranks by method",
            "revisions": f"Changes from {self.first.worksheet.file} to {file}, scored by {method}",
            "actions": f"{file} before and after the actions, scored by {method}",
        }[self.kind]
        self.edits = [(line.subject, edit) for line in self.lines for edit in line.edits]

    def movers(self, most: int = _NAMED) -> list[Line]:
        return [line for line in nlargest(most, self.lines, key=lambda line: line.movement) if line.movement]

    def payload(self) -> Payload:
        header = common.ranking_header(self.last)
        if self.is_by_method:
            del header["method"], header["order"]
        columns = [{"name": name} | common.ranking_header(ranked) for name, ranked in self.rankings.items()]
        in_every_top = [line.subject.id for line in self.comparison.in_every_top(self.top)]
        return header | {
            "kind": self.kind,
            "columns": columns,
            "items": map(self._line_payload, self.lines),
            "agreement": list(map(asdict, self.comparison.agreement)),
            "top": {"size": self.top, "in_every": in_every_top},
        }

    def _line_payload(self, line: Line) -> Payload:
        entries = dict(zip(self.rankings, line.entries, strict=True))
        payload = common.subject_payload(line.subject) | {
            "ranks": dict(zip(self.rankings, line.ranks, strict=True)),
            "places": dict(zip(self.rankings, line.places, strict=True)),
            "scores": {name: entry and entry.score[:2] for name, entry in entries.items()},
            "movement": line.movement,
        }
        if self.kind == "revisions":
            payload["edits"] = [edit._asdict() for edit in line.edits]
        elif self.kind == "actions":
            payload["forecast"] = line.is_forecast
        change: Payload = {"change": line.change or "unchanged", "detail": self._detail(line)}
        return payload if self.is_by_method else payload | change

    def _detail(self, line: Line) -> str:
        """What changed, such as `O 4 → 7`."""
        old, new = line.entries[0], line.entries[-1]
        if not old or not new:
            return ""
        before = dict(zip(self.first.factors, old.vector, strict=True))
        after = dict(zip(self.last.factors, new.vector, strict=True))
        changes = [
            f"{symbol(factor)} {_rating(before.get(factor))} → {_rating(after.get(factor))}"
            for factor in after | before
            if before.get(factor) is not after.get(factor)
        ]
        changes += (
            f"{symbol(factor)}{' after the action' * is_second} {_ratings(was)} → {_ratings(now)}"
            + f" for '{shortened(about, 30)}'" * bool(about)
            for factor, is_second, about, was, now in line.reratings
            if is_second or before.get(factor) is after.get(factor)
        )
        if is_reworded(old.subject, new.subject):
            changes.append("was " + " / ".join(filter(None, (old.subject.item, old.subject.mode))))
        return ", ".join(changes) + " (forecast)" * line.is_forecast

    def blocks(self, most: int | None = None) -> list[Block]:
        lines = [line for line in self.lines if line.change or self.shows_all or self.kind != "revisions"]
        blocks: list[Block] = [self.main_table(lines, most) if lines else self.title]
        blocks += [self.edit_table(most)] if self.edits else []
        return [*blocks, "\n".join(self.summary()), *([self.agreement_table()] if self.is_by_method else [])]

    def main_table(self, lines: Sequence[Line], most: int | None = None) -> ShownTable:
        lines, notes = lines[:most], more(len(lines) - len(lines[:most]))
        columns = common.shown_names([line.subject for line in lines], common.has_many_sheets(self.last), 100)
        if self.is_by_method:
            for at, name in enumerate(self.rankings):
                columns.append(ShownColumn(name, [str(line.ranks[at]) for line in lines], is_number=True))
            columns.append(ShownColumn("Places moved", [str(line.movement) for line in lines], True))
            return ShownTable(self.title, columns, [_PLACES_NOTE, *notes])
        scores = list(map(" → ".join, zip(self._scores(lines, 0), self._scores(lines, 1), strict=True)))
        places = [" → ".join(str(place or "–") for place in line.places) for line in lines]
        changes = [f"{line.change} {self._detail(line)}".strip() for line in lines]
        columns += [
            ShownColumn("Change", changes, wraps=True),
            ShownColumn("Score", scores, is_number=True),
            ShownColumn("Place", places, is_number=True),
            ShownColumn("Places moved", list(map(_direction, lines)), is_number=True),
        ]
        marks = [common.ACROSS_ROWS_NOTE] * any("†" in score for score in scores)
        marks += [common.FORECAST_NOTE] * any(line.is_forecast for line in lines)
        return ShownTable(self.title, columns, [*marks, *notes])

    def _scores(self, lines: Sequence[Line], side: int) -> list[str]:
        entries = [line.entries[side] for line in lines]
        texts = iter(common.score_texts(self.last if side else self.first, list(filter(None, entries))))
        return [next(texts) if entry else "–" for entry in entries]

    def edit_table(self, most: int | None = None) -> ShownTable:
        subjects, edits = zip(*self.edits[:most], strict=True)
        columns = [
            *common.shown_names(subjects, common.has_many_sheets(self.last), 140),
            ShownColumn("Edited", [edit.field for edit in edits]),
            ShownColumn("Old", [edit.old or "(none)" for edit in edits], wraps=True),
            ShownColumn("New", [edit.new or "(none)" for edit in edits], wraps=True),
        ]
        return ShownTable("Edits", columns, more(len(self.edits) - len(edits)))

    def summary(self) -> list[str]:
        def names(lines: Sequence[Line]) -> str:
            return listed(common.chart_label(line.subject, 40) for line in lines) or "none"

        counts = Counter(line.change or "unchanged" for line in self.lines)
        changes = ", ".join(f"{count:,} {change}" for change, count in sorted(counts.items()))
        always = f"In every top {self.top}: {names(self.comparison.in_every_top(self.top))}"
        return [f"{always if self.is_by_method else changes}.", f"Moves most: {names(self.movers())}."]

    def agreement_table(self) -> ShownTable:
        pairs = self.comparison.agreement
        columns = [
            ShownColumn("Pair", [f"{pair.a} and {pair.b}" for pair in pairs], wraps=True),
            ShownColumn("Kendall's tau-b", [_coefficient(pair.kendall_tau) for pair in pairs], True),
            ShownColumn("Spearman", [_coefficient(pair.spearman) for pair in pairs], True),
        ]
        return ShownTable("Agreement", columns, ["1 is the same order, and -1 the reverse."])

    def table(self) -> DataTable:
        lines, scores = self.lines, []
        columns = common.data_names([line.subject for line in lines])
        if not self.is_by_method:
            columns.append(DataColumn("Change", [line.change for line in lines]))
            columns.append(DataColumn("Detail", list(map(self._detail, lines))))
        for at, name in enumerate(self.rankings):
            entries = [line.entries[at] for line in lines]
            flags = [entry and any(rating.imputed for rating in entry.vector) for entry in entries]
            imputed = flags if any(flags) else ()
            columns.append(DataColumn(f"{name} rank", [entry and entry.standing.rank for entry in entries]))
            scores += [
                DataColumn(f"{name} place", [entry and entry.standing.place for entry in entries]),
                DataColumn(f"{name} low", [entry and entry.score.low for entry in entries], imputed),
                DataColumn(f"{name} high", [entry and entry.score.high for entry in entries], imputed),
            ]
        columns += [DataColumn("Places moved", [line.movement for line in lines]), *scores]
        if common.has_many_sheets(self.last):
            columns.append(DataColumn("Sheet", [line.subject.table.sheet for line in lines]))
        if self.kind == "revisions":
            columns.append(DataColumn("Edits", ["; ".join(map(str, line.edits)) for line in lines]))
        return DataTable("Comparison", columns)

    def sheets(self) -> list[DataTable]:
        headers, pairs = ("First", "Second", "Kendall's tau-b", "Spearman"), self.comparison.agreement
        sheets = [self.table(), DataTable.of("Agreement", headers, list(map(astuple, pairs)))]
        if edits := [(*subject[:3], *edit) for subject, edit in self.edits]:
            sheets.append(
                DataTable.of("Edits", ("ID", "Item", "Failure mode", "Edited", "Old", "New"), edits)
            )
        return sheets

    def files(self) -> list[str]:
        return [file for ranking in self.rankings.values() for file in common.ranking_files(ranking)]

    def facts(self) -> dict[str, str]:
        facts = common.ranking_facts(self.last)
        if self.kind == "revisions":
            facts["Earlier revision"] = self.first.worksheet.file
        if self.is_by_method:
            facts = {key: facts[key] for key in ("Worksheet", "Ranked by", "Scale")}
            for name, ranking in self.rankings.items():
                options = {"order": ranking.order, **ranking.scorer.parameters}
                facts[name] = "; ".join(f"{key.lower()} {value}" for key, value in options.items())
        return facts


def _rating(rating: Rating | None) -> str:
    return common.rating_text(rating) if rating else "none"


def _ratings(ratings: Collection[Rating]) -> str:
    return " and ".join(sorted(map(_rating, ratings))) or "none"


def _direction(line: Line) -> str:
    old, new = line.places
    return "" if not old or not new or old == new else f"{'up' if new < old else 'down'} {line.movement}"


def _coefficient(value: float | None) -> str:
    return "undefined" if value is None else f"{value:.3f}"
