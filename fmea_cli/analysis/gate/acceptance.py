"""Holding a worksheet against its baseline: what is excused, what is mended, and what has gone missing."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import inf

from fmea_cli.analysis.gate.baseline import Known, Record, record
from fmea_cli.analysis.gate.finding import Finding
from fmea_cli.model import matching
from fmea_cli.model.diagnostics import Code, Diagnostic
from fmea_cli.model.matching import Name
from fmea_cli.model.scale import SEVERITY, symbol
from fmea_cli.model.text import composed, counted, listed, number, shortened
from fmea_cli.ranking.result import Ranking

REWRITE = "If that is meant, run once with --write-baseline."


def rewritten(ranking: Ranking, findings: Sequence[Finding], before: Known) -> Known:
    """What the baseline is to hold. Sheets that --sheet leaves out keep their entries."""
    sheets = _sheets(ranking)
    others = [sheet for sheet in before.sheets if sheet not in sheets and ranking.settings.was_given("sheet")]
    kept = [one for one in before.records if composed(one.sheet) in others]
    records = [record(one) for one in findings if _is_acceptable(one)]
    worksheet = ranking.worksheet
    return Known((*records, *kept), (*sheets, *others), worksheet.factors, _scale(ranking), worksheet.members)


def without_accepted(ranking: Ranking, findings: Sequence[Finding], known: Known) -> list[Finding]:
    """The findings that are new or worse, and what there is to say about the baseline."""
    failing = sorted(filter(_is_acceptable, findings), key=lambda one: one.value or (), reverse=True)
    as_recorded = (one if known.sheets else one._replace(value=one.score or one.value) for one in failing)
    review = _Review(ranking, list(map(record, as_recorded)), known)
    outcomes: dict[int, Finding | None] = {}
    for at, was in review.pairs.items():
        one, change = failing[at], _worsening(review.found[at], review.accepted[was])
        message = f"{one.diagnostic.message} The baseline has it {change}."
        outcomes[id(one)] = (
            one._replace(diagnostic=replace(one.diagnostic, message=message)) if change else None
        )
    left = [kept for one in findings if (kept := outcomes.get(id(one), one))]
    remarks = [*review.losses(), *review.rescalings(), *review.notes(excused=len(findings) - len(left))]
    return left + [Finding(one) for one in remarks]


def _is_acceptable(one: Finding) -> bool:
    return one.diagnostic.level == "error" and one.can_be_accepted


def _sheets(ranking: Ranking) -> list[str]:
    return list(dict.fromkeys(composed(table.sheet or "") for table in ranking.worksheet.tables))


def _scale(ranking: Ranking) -> tuple[str, ...]:
    scale = ranking.worksheet.settings.scale
    return tuple(scale.of(factor).direction.replace("–", "-") for factor in ranking.worksheet.factors)


def _is_skipped(ranking: Ranking, sheet: str) -> bool:
    """A sheet with a table has a diagnostic of its own. Those with none are listed in one note."""
    return any(
        composed(one.sheet) == sheet if one.sheet else f"'{sheet}'" in composed(one.message)
        for one in ranking.diagnostics
        if one.code == "skipped-sheet"
    )


def _worsening(now: Record, before: Record) -> str:
    """How the finding used to be, if it is worse now. Each record excuses the risk that it was given for."""
    top, earlier_top = (max(one.value, default=-inf) for one in (now, before))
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
    return f"with {listed(risen)}" if risen else ""


class _Review:
    def __init__(self, ranking: Ranking, found: Sequence[Record], known: Known) -> None:
        self.ranking, self.found, self.known, self.sheets = ranking, found, known, _sheets(ranking)
        self.is_narrowed = ranking.settings.was_given("sheet")
        self.accepted = sorted(known.records, key=lambda one: one.value, reverse=True)
        old = list(dict.fromkeys(map(self._name, self.accepted)))
        # Modes that pass are matched too, so that a mended mode keeps its record from its namesakes.
        modes = map(matching.name_of, ranking.worksheet.modes if old else ())
        new = list(dict.fromkeys([*map(self._name, found), *map(self._placed, modes)]))
        # A sheet that is still there, but skipped, has not been renamed. Nor has one become an example.
        examples = {composed(one.sheet or "") for one in ranking.diagnostics if one.code == "only-example"}
        before = [sheet for sheet in known.sheets if not _is_skipped(ranking, sheet)]
        after = [sheet for sheet in self.sheets if sheet in known.sheets or sheet not in examples]
        self.renamed = matching.renamed_sheets(old, new, before, after)
        matches = matching.match_names(old, new, "baseline", self.renamed)
        self.earlier = {new[at]: old[was] for at, was in matches.items()}
        self.pairs = self._pair_findings()

    def _placed(self, name: Name) -> Name:
        return name if self.known.sheets else name._replace(sheet="")

    def _name(self, one: Record) -> Name:
        return self._placed(matching.name(one.sheet, one.item, one.mode, one.id))

    def _pair_findings(self) -> dict[int, int]:
        """For each finding that the baseline has, the place of its record. Each record serves once."""
        groups: defaultdict[object, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for was, one in enumerate(self.accepted):
            groups[self._name(one), one.code, one.detail][0].append(was)
        for at, one in enumerate(self.found):
            groups[self.earlier.get(self._name(one)), one.code, one.detail][1].append(at)
        pairs: dict[int, int] = {}
        for olds, news in groups.values():
            if olds and news:
                pairs |= self._pair_alike(olds, news)
        return pairs

    def _pair_alike(self, olds: list[int], news: list[int]) -> dict[int, int]:
        """Findings that are just as they were pair first, so that sorting the rows changes nothing."""
        unchanged: defaultdict[object, list[int]] = defaultdict(list)
        for was in olds:
            unchanged[self.accepted[was][5:]].append(was)
        pairs = {at: same.pop() for at in news if (same := unchanged.get(self.found[at][5:]))}
        taken = set(pairs.values())
        olds, news = [was for was in olds if was not in taken], [at for at in news if at not in pairs]
        if olds and news:
            actions = [self.accepted[was].action for was in olds], [self.found[at].action for at in news]
            pairs |= {news[at]: olds[was] for at, was in matching.match_actions(*actions).items()}
        return pairs

    def _gone_sheets(self) -> list[str]:
        """A sheet counts as renamed if a new one has any of its accepted modes, or if it had none."""
        had_modes = {self._name(one).sheet for one in self.accepted if one.mode or one.id}
        still_has = {name.sheet for name in self.earlier.values() if name.mode or name.id}
        present = {*self.sheets, *(self.renamed.keys() - (had_modes - still_has))}
        return [sheet for sheet in self.known.sheets if sheet not in present]

    def losses(self) -> Iterator[Diagnostic]:
        file, members = self.ranking.worksheet.file, self.ranking.worksheet.members
        gone = self._gone_sheets()
        for sheet in () if self.is_narrowed else gone:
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
            absent = listed(one for one in self.known.members if one not in map(composed, members))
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

    def notes(self, excused: int) -> Iterator[Diagnostic]:
        def note(code: Code, message: str) -> Diagnostic:
            return Diagnostic("note", code, message, self.ranking.worksheet.file)

        if excused:
            yield note("baselined", f"{counted(excused, 'finding')} in the baseline, and no worse.")
        used, gone = set(self.pairs.values()), self._gone_sheets()
        stale = [
            f"{shortened(one.mode or one.id or one.detail, 40)} ({one.code})".strip()
            for was, one in enumerate(self.accepted)
            if was not in used and composed(one.sheet) not in gone
        ]
        reasons = [f"the baseline no longer needs {listed(stale)}"] if stale else []
        reasons += [
            f"the sheet '{was}' is now '{now}'" for was, now in self.renamed.items() if was not in gone
        ]
        if excused and not self.known.sheets:
            reasons.append("the baseline is of version 1, which has no sheets or ratings to compare")
        for reason in reasons:
            yield note("stale-baseline", f"{reason}. Renew it with --write-baseline.")
