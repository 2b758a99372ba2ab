"""Holding a worksheet against its baseline: what is excused, what is mended, and what has gone missing."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from math import inf

from fmea_cli.analysis.gate.baseline import Known, Record, Terms, record
from fmea_cli.analysis.gate.finding import Finding
from fmea_cli.model import matching
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.matching import Name
from fmea_cli.model.scale import SEVERITY, symbol
from fmea_cli.model.text import composed, listed, number, shortened
from fmea_cli.ranking.result import Ranking

REWRITE = "If that is meant, run once with --write-baseline."


def rewritten(ranking: Ranking, findings: Sequence[Finding], before: Known, terms: Terms) -> Known:
    """What the baseline is to hold. What it covered already keeps its terms, and the rest gets `terms`."""
    review, records = _Review(ranking, findings, before), []
    for at, entry in enumerate(review.found):
        earlier = review.pairs.get(at)
        if earlier is None:
            records.append(entry._replace(terms=terms))
        elif review.worsening(at) or (terms.until and review.has_lapsed(earlier)):
            # A risk that has grown must not lose its end.
            renewed = Terms(terms.reason or earlier.terms.reason, terms.until or earlier.terms.until)
            records.append(entry._replace(terms=renewed))
        else:
            records.append(entry._replace(terms=earlier.terms))
    records += [entry for entry in before.records if review.is_left_out(entry.sheet)]
    sheets = (*review.sheets, *filter(review.is_left_out, before.sheets))
    return Known(
        tuple(records), sheets, ranking.worksheet.factors, _scale(ranking), ranking.worksheet.members
    )


def with_baseline(ranking: Ranking, findings: Sequence[Finding], known: Known) -> list[Finding]:
    """The findings that are new, worse or no longer accepted, then what there is to say of the baseline."""
    review = _Review(ranking, findings, known)
    judged = {id(review.failing[at]): review.judged(at) for at in review.pairs}
    outcomes = [judged.get(id(finding), finding) for finding in findings]
    outcomes += map(Finding, (*review.losses(), *review.rescalings(), *review.stale_notes()))
    return sorted(outcomes, key=lambda finding: finding.diagnostic.code in ("baselined", "stale-baseline"))


def _scale(ranking: Ranking) -> tuple[str, ...]:
    scale = ranking.worksheet.settings.scale
    return tuple(scale.of(factor).direction.replace("–", "-") for factor in ranking.worksheet.factors)


def _is_skipped(ranking: Ranking, sheet: str) -> bool:
    """A sheet with a table has a diagnostic of its own. Those with none are listed in one note."""
    return any(
        composed(note.sheet) == sheet if note.sheet else f"'{sheet}'" in composed(note.message)
        for note in ranking.diagnostics
        if note.code == "skipped-sheet"
    )


def _worsening(now: Record, before: Record) -> str:
    """How the finding used to be, if it is worse now. Each record excuses the risk that it was given for."""
    top, earlier_top = (max(entry.value, default=-inf) for entry in (now, before))
    if top > earlier_top:
        return "with a lower score"
    if now.certain > before.certain:
        return "as uncertain"
    earlier = dict(before.ratings)
    # A lower score makes up for a rise in one rating, but nothing makes up for a graver effect.
    risen = [
        f"{symbol(factor)} {number(earlier[factor])}"
        for factor, rating in now.ratings
        if rating > earlier.get(factor, inf) and (top == earlier_top or factor == SEVERITY)
    ]
    return f"with {listed(risen)}" if risen else _worse_cause(now.causes or (), before.causes or ())


def _worse_cause(now: Sequence[tuple[str, float]], before: Sequence[tuple[str, float]]) -> str:
    if now == before:
        return ""
    matches = matching.match_actions([cause for cause, _ in before], [cause for cause, _ in now])
    for at, (cause, score) in enumerate(now):
        if at not in matches:
            return f"without the cause '{shortened(cause, 40)}', which breaks the limit by itself"
        if score > before[matches[at]][1]:
            return f"with a lower score for the cause '{shortened(cause, 40)}'"
    return ""


class _Review:
    def __init__(self, ranking: Ranking, findings: Sequence[Finding], known: Known) -> None:
        self.ranking, self.known = ranking, known
        self.sheets = list(dict.fromkeys(composed(table.sheet or "") for table in ranking.worksheet.tables))
        errors = (found for found in findings if found.diagnostic.level == "error" and found.can_be_accepted)
        # The worst pair with the worst, where nothing else tells findings apart.
        self.failing = sorted(errors, key=lambda error: error.value or (), reverse=True)
        self.found = list(map(record, self.failing))
        self.accepted = sorted(known.records, key=lambda entry: entry.value, reverse=True)
        old = list(dict.fromkeys(map(self._name, self.accepted)))
        # Modes that pass are matched too, so that a mended mode keeps its record from its namesakes.
        modes = map(matching.name_of, ranking.worksheet.modes if old else ())
        new = list(dict.fromkeys([*map(self._name, self.found), *map(self._placed, modes)]))
        # A sheet that is still there, but skipped, has not been renamed. Nor has one become an example.
        examples = {composed(note.sheet or "") for note in ranking.diagnostics if note.code == "only-example"}
        before = [sheet for sheet in known.sheets if not _is_skipped(ranking, sheet)]
        after = [sheet for sheet in self.sheets if sheet in known.sheets or sheet not in examples]
        self.renamed = matching.renamed_sheets(old, new, before, after)
        matches = matching.match_names(old, new, "baseline", self.renamed)
        self.earlier = {new[at]: old[was] for at, was in matches.items()}
        self.places = self._pair_findings()
        self.pairs = {at: self.accepted[was] for at, was in self.places.items()}

    def _placed(self, name: Name) -> Name:
        return name if self.known.sheets else name._replace(sheet="")

    def _name(self, entry: Record) -> Name:
        return self._placed(matching.name(entry.sheet, entry.item, entry.mode, entry.id))

    def _pair_findings(self) -> dict[int, int]:
        """For each finding that the baseline has, the place of its record. Each record serves once."""
        groups: defaultdict[object, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for was, entry in enumerate(self.accepted):
            groups[self._name(entry), entry.code, entry.detail][0].append(was)
        for at, entry in enumerate(self.found):
            groups[self.earlier.get(self._name(entry)), entry.code, entry.detail][1].append(at)
        pairs: dict[int, int] = {}
        for olds, news in groups.values():
            if olds and news:
                pairs |= self._pair_alike(olds, news)
        return pairs

    def _pair_alike(self, olds: list[int], news: list[int]) -> dict[int, int]:
        """Findings that are just as they were pair first, so that sorting the rows changes nothing."""
        unchanged: defaultdict[object, list[int]] = defaultdict(list)
        for was in olds:
            unchanged[self.accepted[was].state].append(was)
        like = self.accepted[olds[0]]
        pairs = {at: same.pop() for at in news if (same := unchanged.get(self._recorded(at, like).state))}
        taken = set(pairs.values())
        olds, news = [was for was in olds if was not in taken], [at for at in news if at not in pairs]
        if olds and news:
            actions = [self.accepted[was].action for was in olds], [self.found[at].action for at in news]
            pairs |= {news[at]: olds[was] for at, was in matching.match_actions(*actions).items()}
        return pairs

    def _recorded(self, at: int, like: Record) -> Record:
        """A finding as the release that wrote `like` would have recorded it."""
        finding = self.failing[at]
        if like.causes is not None:
            return self.found[at]
        value = finding.value if self.known.sheets else finding.score or finding.value
        return record(finding._replace(value=value, risk=None))

    def worsening(self, at: int) -> str:
        return _worsening(self._recorded(at, self.pairs[at]), self.pairs[at])

    def has_lapsed(self, entry: Record) -> bool:
        return (entry.terms.until or date.max) < (self.ranking.settings.today or date.today())

    def is_left_out(self, sheet: str) -> bool:
        """By --sheet. This run then says nothing about its entries."""
        is_narrowed = self.ranking.settings.was_given("sheet") and bool(self.known.sheets)
        return is_narrowed and composed(sheet) not in self.sheets

    def judged(self, at: int) -> Finding:
        """A finding that the baseline has: a note while it is accepted, else still an error."""
        finding, entry = self.failing[at], self.pairs[at]
        diagnostic, (reason, until) = finding.diagnostic, entry.terms
        terms = f" until {until}" * bool(until) + (f": {reason.rstrip('.')}." if reason else ".")
        if change := self.worsening(at):
            remark = f"The baseline has it {change}."
        elif self.has_lapsed(entry):
            remark = f"It was accepted only{terms} Mend it, or renew that with --write-baseline --until DATE."
        else:
            diagnostic, remark = replace(diagnostic, level="note", code="baselined"), f"Accepted{terms}"
        diagnostic = replace(diagnostic, message=f"{diagnostic.message} {remark}")
        return finding._replace(diagnostic=diagnostic, cause=finding.cause and (finding.cause, remark))

    def _gone_sheets(self) -> list[str]:
        """A sheet counts as renamed if a new one has any of its accepted modes, or if it had none."""
        had_modes = {self._name(entry).sheet for entry in self.accepted if entry.mode or entry.id}
        still_has = {name.sheet for name in self.earlier.values() if name.mode or name.id}
        present = {*self.sheets, *(self.renamed.keys() - (had_modes - still_has))}
        return [sheet for sheet in self.known.sheets if sheet not in present]

    def losses(self) -> Iterator[Diagnostic]:
        file, members = self.ranking.worksheet.file, self.ranking.worksheet.members
        gone = self._gone_sheets()
        for sheet in gone:
            if not self.is_left_out(sheet):
                message = f"the baseline knows this sheet, but it is no longer read. Restore it. {REWRITE}"
                yield Diagnostic("error", "lost-worksheet", message, file, sheet or None)
        for factor in self.known.factors:
            if factor not in self.ranking.worksheet.factors:
                message = (
                    f"the baseline knows a column of {factor}, which is no longer read. "
                    f"Name it with --column {factor}=LETTER. {REWRITE}"
                )
                yield Diagnostic("error", "lost-worksheet", message, file)
        # Members may be renamed, so only their number tells. One that was a sheet has been dealt with.
        if len(members) < len(self.known.members) and not gone:
            absent = listed(member for member in self.known.members if member not in map(composed, members))
            message = f"the baseline knows ratings by {absent}, which are no longer read. {REWRITE}"
            yield Diagnostic("error", "lost-worksheet", message, file)

    def rescalings(self) -> Iterator[Diagnostic]:
        """A 5 out of 5 is not the 5 out of 10 that was accepted, and a mirrored 9 passes as a 2."""
        earlier = dict(zip(self.known.factors, self.known.scale, strict=False))
        changes = [
            f"{factor} {earlier[factor]} is now {now}"
            for factor, now in zip(self.ranking.worksheet.factors, _scale(self.ranking), strict=True)
            if earlier.get(factor, now) != now
        ]
        if changes:
            message = f"the baseline has another scale: {listed(changes)}. Name it with --scale. {REWRITE}"
            yield Diagnostic("error", "different-scales", message, self.ranking.worksheet.file)

    def stale_notes(self) -> Iterator[Diagnostic]:
        used, gone = set(self.places.values()), self._gone_sheets()
        stale = [
            f"{shortened(entry.mode or entry.id or entry.detail, 40)} ({entry.code})".strip()
            for was, entry in enumerate(self.accepted)
            if was not in used and composed(entry.sheet) not in gone and not self.is_left_out(entry.sheet)
        ]
        reasons = [f"the baseline no longer needs {listed(stale)}"] if stale else []
        reasons += [
            f"the sheet '{was}' is now '{now}'" for was, now in self.renamed.items() if was not in gone
        ]
        if used and not self.known.sheets:
            reasons.append("the baseline is of version 1, which has no sheets or ratings to compare")
        elif any(entry.causes is None and self.failing[at].risk for at, entry in self.pairs.items()):
            reasons.append("the baseline has entries of version 2, which cannot tell a new cause from an old")
        for reason in reasons:
            message = f"{reason}. Renew it with --write-baseline."
            yield Diagnostic("note", "stale-baseline", message, self.ranking.worksheet.file)
