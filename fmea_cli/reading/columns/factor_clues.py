"""How well each column fits each factor, by its header and by what it holds."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from fmea_cli.model.patterns import regex
from fmea_cli.model.rates import parse_rate
from fmea_cli.model.scale import DETECTION, FACTORS, OCCURRENCE, QUANTITIES, RATE, SEVERITY
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.roles import BRANCH_TEXTS
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.evidence import Clue, Verdict
from fmea_cli.reading.words.headers import Meaning, are_initials, initial_sets, meaning
from fmea_cli.reading.words.lexicon import mentions, word_set

# With one of these, a header names something about a factor, as "Severity class" does.
_QUALIFIERS = {"other", "summary", "id", "number", "description", "control", "action"}
# These say when or by whom, and leave open what is rated.
_NEUTRAL = {"after", "before", "former", "msr", "assigned", "rating", "member", "score", "summary", "number"}
_ABBREVIATION = regex(r"([SODLP])\.?([A-Za-z])\.?")


class Fit(NamedTuple):
    """A column as a candidate for one factor, which is the verdict's kind."""

    column: SourceColumn
    verdict: Verdict
    # The header as far up as it had to be read.
    sense: Meaning

    @property
    def factor(self) -> str:
        return self.verdict.kind

    @property
    def is_sure(self) -> bool:
        """False for such as "Severity class" or "Max S", which serve only when there is nothing better."""
        return not self.verdict.rests_on(
            "qualified", "prose", "no-word", "faint-word", "rated-effect", "rated-branch"
        )

    @property
    def is_plain(self) -> bool:
        """False also for such as "Cost impact" or "Check frequency", which may rate something else."""
        return self.is_sure and not (self.verdict.rests_on("near-word") and self.sense.unknown_words)

    def with_clues(self, *clues: Clue) -> "Fit":
        return self._replace(verdict=Verdict(self.factor, (*self.verdict.clues, *clues)))


def named_fits(columns: Sequence[SourceColumn]) -> list[Fit]:
    """The columns whose header points to a factor, from left to right."""
    named, lettered, are_labels = [], [], _letters_are_labels(columns)
    for column in columns:
        if column.profile.holds_figures and (factor := column.factor_by_scale):
            named.append(_fit(column, Meaning((factor,)), Clue(factor, "factor-word", factor)))
            continue
        readings = column.readings[1:] if are_labels and _is_lettered(column) else column.readings
        for sense in takewhile(lambda sense: not _names_a_result(sense), readings):
            if clue := _factor_word(column, sense):
                named.append(_fit(column, sense, clue))
            elif letter := _initial(column, sense):
                lettered.append((column, sense, letter))
            elif letter := _abbreviation(column, columns):
                lettered.append((column, Meaning(initials=(letter,)), letter))
            elif _needs_its_title(column, sense):
                continue
            break
    fits = list(filter(None, named))
    fits += _scores_beside(fits, columns)
    letters = {letter for *_, letter in lettered}
    if not are_initials(letters):
        letters = set()
    if any(column.sense.has(RATE) for column in columns):
        # Beside a failure rate, t is the operating time.
        letters.discard("T")
    factors = _factors_of(letters, {fit.factor for fit in fits if fit.is_sure}) if letters else {}
    for column, sense, letter in lettered:
        if letter in factors and (fit := _fit(column, sense, Clue(factors[letter], "initial", letter))):
            fits.append(fit)
    if fits and not any(fit.factor == SEVERITY for fit in fits):
        taken = {fit.column for fit in fits}
        fits += _severity_stand_ins([column for column in columns if column not in taken])
    return sorted(fits, key=lambda fit: fit.column.index)


def bare_fit(column: SourceColumn, clue: Clue) -> Fit:
    """A fit that no word of the header speaks for."""
    return Fit(column, Verdict(clue.about, (clue, _content(column, clue.about))), column.sense)


def rates_monitoring(column: SourceColumn, is_a_rating: bool) -> bool:
    """An M alone may be anything, unless it is known to be a rating."""
    is_named = column.sense.has("monitoring") and not column.sense.has(DETECTION)
    if is_a_rating:
        return is_named or column.sense.initials == ("M",)
    return is_named and column.profile.holds_figures


def may_hold_ratings(column: SourceColumn) -> bool:
    """For a column that no word ties to a factor."""
    sense = column.sense
    is_amount = bool(sense.unknown_words) and word_set("amounts").issuperset(sense.unknown_words)
    is_numbering = sense.has("id", "number", "item", *QUANTITIES) or sense.is_product
    return column.profile.holds_figures and column.profile.fits_scale and not (is_amount or is_numbering)


def _names_a_result(sense: Meaning) -> bool:
    factors = sum(concept in FACTORS for concept in sense.concepts) + len(sense.initials)
    is_amount = sense.has(*QUANTITIES) and not sense.has(*FACTORS)
    return sense.has("rpn", "ap", "criticality") or is_amount or (sense.is_product and factors > 1)


def _needs_its_title(column: SourceColumn, sense: Meaning) -> bool:
    """As "Rating" does, or "Equipment" over figures, beside "Safety" and under one "Severity"."""
    is_under_severity = any(meaning(title).factors == [SEVERITY] for title in column.heading.lines[1:2])
    is_harmed = is_under_severity and sense.concepts == ("item",) and column.profile.holds_figures
    return set(sense.concepts) <= _NEUTRAL or sense.has("description") or is_harmed


def _factor_word(column: SourceColumn, sense: Meaning) -> Clue | None:
    if factors := sense.factors:
        is_near = sense.has("likelihood", "consequence", "monitoring")
        name = "factor-word" if sense.has(*FACTORS) else "near-word" if is_near else "faint-word"
        return Clue(factors[0], name, factors[0]) if len(factors) == 1 else None
    for factor, text in BRANCH_TEXTS.items():
        if sense.has(text) and not sense.has("id", "number") and column.profile.holds_figures:
            return Clue(factor, "rated-effect" if factor == SEVERITY else "rated-branch", text)
    return None


def _scores_beside(fits: Sequence[Fit], columns: Sequence[SourceColumn]) -> list[Fit]:
    """A bare "Score" right of each factor in words is that factor in figures. A single one is the risk."""
    worded = {fit.column.index + 1: fit for fit in fits if fit.column.profile.holds_text}
    scores = [column for column in columns if column.index in worded and may_hold_ratings(column)]
    scores = [column for column in scores if column.sense in (Meaning(("score",)), Meaning(("rating",)))]
    return [bare_fit(column, worded[column.index].verdict.clues[0]) for column in scores if len(scores) > 1]


def _severity_stand_ins(columns: Sequence[SourceColumn]) -> list[Fit]:
    """With no word for it, the severity may go by its kinds of harm, or as the criticality."""
    rated = [column for column in columns if column.profile.holds_ratings and column.profile.fits_scale]
    rated = [column for column in rated if column.profile.filled]
    harms = [column for column in rated if fold(column.heading.text) in word_set("harms")]
    if len(harms) > 1:
        return [bare_fit(column, Clue(SEVERITY, "rated-effect", "effect")) for column in harms]
    named = [column for column in rated if set(column.sense.concepts) - {"rating"} == {"criticality"}]
    if any(may_hold_ratings(column) for column in columns if column not in named):
        return []
    return [bare_fit(column, Clue(SEVERITY, "faint-word", SEVERITY)) for column in named]


def _fit(column: SourceColumn, sense: Meaning, header: Clue) -> Fit | None:
    if _describes(column, sense, header):
        return None
    clues = (header, *_drawbacks(column, sense, header), _content(column, header.about))
    return Fit(column, Verdict(header.about, clues), sense)


def _drawbacks(column: SourceColumn, sense: Meaning, header: Clue) -> Iterator[Clue]:
    factor = header.about
    qualifiers = _topics(sense) & (_QUALIFIERS - {"number"} if sense.initials else _QUALIFIERS)
    is_amount = not (word_set("amounts") - word_set("harms")).isdisjoint(sense.unknown_words)
    is_monitoring = sense.has("monitoring") and not sense.has(DETECTION)
    if (qualifiers and header.name != "rated-branch") or is_amount:
        yield Clue(factor, "qualified")
    elif (sense.unknown_words and factor != SEVERITY) or is_monitoring:
        yield Clue(factor, "other-words")
    if factor == OCCURRENCE and _holds_probabilities(column):
        yield Clue(factor, "probabilities")


def _holds_probabilities(column: SourceColumn) -> bool:
    """Such as 0.05, 5% or 1 in 20, or events for each year."""
    if column.scale.of(OCCURRENCE).continuous:
        return False
    fractions = sum(0 < number < 1 for number in column.numbers)
    rates = sum(times for text, times in Counter(column.texts).items() if parse_rate(text) is not None)
    has_unit = bool(column.rate_unit) or mentions(column.heading.text, "per-time")
    return has_unit or 2 * max(fractions, rates) > len(column.texts)


def _content(column: SourceColumn, factor: str) -> Clue:
    found = column.profile
    if found.is_empty:
        return Clue(factor, "empty")
    if found.holds_figures:
        return Clue(factor, "on-scale" if found.fits_scale else "off-scale")
    return Clue(factor, "grades" if found.holds_ratings or found.holds_codes else "prose")


def _describes(column: SourceColumn, sense: Meaning, header: Clue) -> bool:
    """Words that are no ratings must be refused, not passed over, unless the header also names a text."""
    found, is_qualified = column.profile, bool(_topics(sense) & _QUALIFIERS)
    is_prose = not (found.holds_ratings or found.holds_codes)
    if header.about == DETECTION and _holds_yes_and_no(column):
        return True
    if header.name == "initial":
        return is_prose and (bool(sense.unknown_words) or header.detail not in "SOD")
    if header.about == DETECTION:
        is_control = is_qualified or not word_set("means").isdisjoint(sense.unknown_words)
        return is_prose or (is_control and not (found.figures or found.grades))
    return is_prose and (is_qualified or not sense.has(header.about, "likelihood"))


def _holds_yes_and_no(column: SourceColumn) -> bool:
    answers = word_set("yes") | word_set("no")
    return not column.profile.figures and bool(column.texts) and answers.issuperset(map(fold, column.texts))


def _topics(sense: Meaning) -> set[str]:
    """In "Pre-mitigation S", the mitigation only says when."""
    return set(sense.concepts) - ({"action"} if sense.has("before", "after") else set())


def _is_lettered(column: SourceColumn) -> bool:
    return len(column.heading.lines) > 1 and bool(column.sense.initials) and not column.sense.concepts


def _letters_are_labels(columns: Sequence[SourceColumn]) -> bool:
    """True for `(a)` and `(b)` under Severity and Occurrence, which must not pass for the German B and A."""
    lettered = list(filter(_is_lettered, columns))
    titles = (meaning(column.heading.lines[1]) for column in lettered)
    named = {word for title in titles for word in (*title.factors, *title.initials)} & {*FACTORS, *"SOD"}
    return len(named) > 1 and not {"S", "O"} <= {column.sense.initials[0] for column in lettered}


def _initial(column: SourceColumn, sense: Meaning) -> str | None:
    """The one letter a header stands by. Of `S` over a member called `A`, that is the S."""
    if not sense.initials or not _topics(sense) <= _NEUTRAL or len(sense.unknown_words) > 2:
        return None
    is_serial_number = column.sense.initials and column.sense.has("number")
    is_single = len(sense.initials) == 1 or (sense.initials[0] in "SOD" and sense.initials[1] not in "SO")
    return sense.initials[0] if is_single and not is_serial_number else None


def _abbreviation(column: SourceColumn, columns: Sequence[SourceColumn]) -> str | None:
    """The initial of `SR`, where `OR` or `DR` stands beside it."""
    match = _ABBREVIATION.fullmatch(column.heading.title)
    if not match or match[2].lower() not in word_set("rating-letters"):
        return None
    others = filter(None, (_ABBREVIATION.fullmatch(other.heading.title) for other in columns))
    return match[1] if any(other[2] == match[2] and other[1] != match[1] for other in others) else None


def _factors_of(letters: set[str], named: set[str]) -> dict[str, str]:
    """What the letters stand for, by the sets of initials that explain the most."""
    usual = initial_sets()[0]

    def cover(initials: dict[str, str]) -> tuple[int, bool, int]:
        found = {letter: initials[letter] for letter in letters & initials.keys()}
        # Alone, an O is the occurrence, though a Polish set has it for the detection.
        is_odd = len(found) == 1 and found.keys() <= usual.keys() and not found.items() <= usual.items()
        return len(found), not is_odd, len({*found.values(), *named})

    best = max(map(cover, initial_sets()))
    factors: dict[str, str] = {}
    for initials in initial_sets():
        if cover(initials) == best and not {"S", "O"} <= factors.keys():
            for letter in letters & initials.keys():
                # Beside the factor's word, a lone letter is no rival, unless it is S, O or D.
                if best[0] > 1 or initials is usual or initials[letter] not in named:
                    factors.setdefault(letter, initials[letter])
    return factors
