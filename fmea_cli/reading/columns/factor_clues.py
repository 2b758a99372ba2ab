"""How well each column fits each factor, by its header and by what it holds."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fmea_cli.model.cells import cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import DETECTION, FACTORS, QUANTITIES, RATE, SEVERITY
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.profile import SAMPLE
from fmea_cli.reading.columns.roles import BRANCH_TEXTS
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.evidence import Clue, Verdict
from fmea_cli.reading.words.headers import Meaning, initial_sets, meaning
from fmea_cli.reading.words.lexicon import word_set

_FACTOR_NAMES = {*FACTORS, "likelihood", "consequence", "S", "O", "D"}
_QUALIFIERS = {"other", "summary", "id", "number", "description", "control", "action"}
_BESIDE_AN_INITIAL = {
    "after",
    "before",
    "former",
    "assigned",
    "rating",
    "member",
    "score",
    "summary",
    "number",
}
_PER_TIME = regex(r"(?:per |/ ?)(?:year|yr|month|week|day)\b")
_ABBREVIATION = regex(r"([SODLP])\.?([A-Za-z])\.?")

_Named = tuple[SourceColumn, Meaning, Clue]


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
        return self.verdict.rests_on("pinned") or not self.verdict.rests_on(
            "qualified", "prose", "no-word", "faint-word", "rated-effect", "rated-branch"
        )


def named_fits(columns: Sequence[SourceColumn]) -> list[Fit]:
    """The columns whose header points to a factor, from left to right."""
    are_labels = _letters_are_labels(columns)
    named: list[_Named] = []
    lettered: list[tuple[SourceColumn, Meaning, str]] = []
    for column in columns:
        if (factor := column.factor_by_scale) and column.profile.holds_figures:
            named.append((column, Meaning((factor,)), Clue(factor, "factor-word", factor)))
            continue
        for sense in _senses(column, is_label=are_labels and _is_lettered(column)):
            if clue := _factor_word(column, sense):
                named.append((column, sense, clue))
            elif letter := _initial(column, sense) or _abbreviation(column, columns):
                lettered.append((column, sense, letter))
            elif (
                set(sense.concepts) <= _BESIDE_AN_INITIAL
                or sense.has("description")
                or _names_a_victim(column)
            ):
                # The title above may complete it.
                continue
            break
    fits = [_fit(*found) for found in (*named, *_scores_beside(named, columns))]
    # Beside a failure rate, t is the operating time.
    letters = {letter for *_, letter in lettered} - (
        {"T"} if any(one.own.has(RATE) for one in columns) else set()
    )
    factors = _factors_of(letters, {fit.factor for fit in fits if fit.is_sure})
    fits += [
        _fit(column, sense, Clue(factors[letter], "initial", letter))
        for column, sense, letter in lettered
        if letter in factors
    ]
    fits = [fit for fit in fits if fit.verdict.weight > -10]
    if fits and not any(fit.factor == SEVERITY for fit in fits):
        taken = {fit.column for fit in fits}
        fits += _stand_ins([column for column in columns if column not in taken])
    return sorted((_with_precedence(fit, fits) for fit in fits), key=lambda fit: fit.column.index)


def _scores_beside(named: Sequence[_Named], columns: Sequence[SourceColumn]) -> Iterator[_Named]:
    """A bare "Score" right of a factor in words is that factor in figures."""
    worded = {column.index + 1: (sense, clue) for column, sense, clue in named if column.profile.holds_text}
    taken = {column for column, *_ in named}
    scores = [
        column
        for column in columns
        if column.index in worded and column not in taken and may_hold_ratings(column)
        if column.own.is_pure and column.own.concepts in (("score",), ("rating",))
    ]
    # A single one may be the risk score.
    yield from ((column, *worded[column.index]) for column in scores if len(scores) > 1)


def _names_a_victim(column: SourceColumn) -> bool:
    """As "Equipment" does over figures, beside "Safety" and under one "Severity"."""
    lines = column.heading.lines
    is_below = len(lines) > 1 and meaning(lines[1]).factors == [SEVERITY]
    return is_below and set(column.own.concepts) <= {"item", "function"} and column.profile.holds_figures


def _stand_ins(columns: Sequence[SourceColumn]) -> list[Fit]:
    """With no word for it, the severity may go by its kinds of harm, or as the criticality."""
    rated = [
        one for one in columns if one.profile.holds_ratings and one.profile.filled and one.profile.fits_scale
    ]
    harms = [column for column in rated if fold(column.heading.own) in word_set("harms")]
    if len(harms) > 1:
        return [_fit(column, column.own, Clue(SEVERITY, "rated-effect", "effect")) for column in harms]
    named = [column for column in rated if set(column.own.concepts) - {"rating"} == {"criticality"}]
    if any(may_hold_ratings(column) for column in columns if column not in named):
        return []
    return [_fit(column, column.own, Clue(SEVERITY, "faint-word", SEVERITY)) for column in named]


def unnamed_fit(column: SourceColumn, factor: str) -> Fit:
    """Only the sheet's arithmetic can make up for the missing word."""
    clues = (Clue(factor, "no-word"), *_content(column, factor), *[Clue(factor, "hidden")] * column.is_hidden)
    return Fit(column, Verdict(factor, clues), column.own)


def rates_monitoring(column: SourceColumn, is_a_rating: bool) -> bool:
    """An M alone may be anything, unless it is known to be a rating."""
    sense = column.own
    is_named = (
        sense.has("monitoring") and not sense.has(DETECTION) and (is_a_rating or column.profile.holds_figures)
    )
    return is_named or (is_a_rating and sense.initials == ("M",))


def may_hold_ratings(column: SourceColumn) -> bool:
    """For a column that no word ties to a factor."""
    sense = column.own
    is_amount = bool(sense.unknown_words) and word_set("amounts").issuperset(sense.unknown_words)
    is_numbering = sense.has("id", "number", "item", *QUANTITIES) or sense.is_product
    return column.profile.holds_figures and column.profile.fits_scale and not (is_amount or is_numbering)


def _fit(column: SourceColumn, sense: Meaning, header: Clue) -> Fit:
    clues = (
        header,
        *_qualifiers(sense, header),
        *[Clue(header.about, "counts-events")] * bool(_PER_TIME.search(column.heading.own)),
        *_content(column, header.about),
        *_prose(column, sense, header),
    )
    return Fit(column, Verdict(header.about, clues), sense)


def _senses(column: SourceColumn, is_label: bool) -> Iterator[Meaning]:
    """The header from its lowest line up, as long as it names no result."""
    for sense in column.readings[is_label:]:
        factors = sum(concept in FACTORS for concept in sense.concepts) + len(sense.initials)
        if (
            sense.has("rpn", "ap", "criticality")
            or (sense.has(*QUANTITIES) and not sense.has(*FACTORS))
            or (sense.is_product and factors > 1)
        ):
            return
        yield sense


def _factor_word(column: SourceColumn, sense: Meaning) -> Clue | None:
    if factors := sense.factors:
        name = (
            "factor-word"
            if sense.has(*FACTORS)
            else "near-word"
            if sense.has("likelihood", "consequence", "monitoring")
            else "faint-word"
        )
        return Clue(factors[0], name, factors[0]) if len(factors) == 1 else None
    for factor, text in BRANCH_TEXTS.items() if column.profile.holds_figures else ():
        if sense.has(text) and not sense.has("id", "number"):
            return Clue(factor, "rated-effect" if factor == SEVERITY else "rated-branch", text)
    return None


def _qualifiers(sense: Meaning, header: Clue) -> Iterator[Clue]:
    topics = _topics(sense) & (_QUALIFIERS - {"number"} if sense.initials else _QUALIFIERS)
    is_amount = not (word_set("amounts") - word_set("harms")).isdisjoint(sense.unknown_words)
    if (header.name != "rated-branch" and topics) or is_amount:
        yield Clue(header.about, "qualified")
    elif (sense.unknown_words and header.about != SEVERITY) or (
        sense.has("monitoring") and not sense.has(DETECTION)
    ):
        yield Clue(header.about, "other-words")


def _content(column: SourceColumn, factor: str) -> Iterator[Clue]:
    found = column.profile
    if found.is_empty:
        yield Clue(factor, "empty")
    elif found.holds_figures:
        yield Clue(factor, "on-scale" if found.fits_scale else "off-scale")
    else:
        yield Clue(factor, "grades" if found.holds_ratings or found.holds_codes else "prose")


def _prose(column: SourceColumn, sense: Meaning, header: Clue) -> Iterator[Clue]:
    """Words that are no ratings must be refused, not passed over, unless the header also names a text."""
    found = column.profile
    is_prose = not (found.holds_ratings or found.holds_codes)
    if header.name == "initial":
        describes = is_prose and (bool(sense.unknown_words) or header.detail not in "SOD")
    elif header.about == DETECTION:
        is_control = bool(_topics(sense) & _QUALIFIERS) or "method" in sense.unknown_words
        describes = is_prose or (is_control and not (found.figures or found.grades))
    else:
        is_text_too = header.name == "faint-word" or not sense.has(header.about, "likelihood")
        describes = is_prose and (is_text_too or bool(_topics(sense) & _QUALIFIERS))
    if describes or (header.about == DETECTION and _holds_answers(column)):
        yield Clue(header.about, "describes")


def _holds_answers(column: SourceColumn) -> bool:
    """Yes and no, as in a decision tree."""
    texts = () if column.profile.figures else {fold(cell_text(cell)) for cell in column.cells[:SAMPLE]} - {""}
    return bool(texts) and (word_set("yes") | word_set("no")).issuperset(texts)


def _with_precedence(fit: Fit, fits: Sequence[Fit]) -> Fit:
    """What is hidden or outdated gives way to its twin, though numbers do not to words."""
    if not (fit.column.is_hidden or fit.sense.has("former")):
        return fit
    has_twin = any(
        other.factor == fit.factor
        and other.is_sure
        and not (other.column.is_hidden or other.column.profile.is_empty or other.sense.has("former"))
        and (other.column.profile.holds_figures or not fit.column.profile.holds_figures)
        and not any(sense.has("after") for sense in other.column.readings)
        for other in fits
    )
    names = ["gives-way" if has_twin else "hidden"] if fit.column.is_hidden else ["outdated"] * has_twin
    clues = (*fit.verdict.clues, *(Clue(fit.factor, name) for name in names))
    return fit._replace(verdict=Verdict(fit.factor, clues))


def _topics(sense: Meaning) -> set[str]:
    """In "Pre-mitigation S", the mitigation only says when."""
    is_staged = sense.has("before", "after") and sense.has("action")
    return set(sense.concepts) - ({"action"} if is_staged else set())


def _is_lettered(column: SourceColumn) -> bool:
    return len(column.heading.lines) > 1 and bool(column.own.initials) and not column.own.concepts


def _letters_are_labels(columns: Sequence[SourceColumn]) -> bool:
    """True for `(a)` and `(b)` under Severity and Occurrence, which must not pass for the German B and A."""
    lettered = list(filter(_is_lettered, columns))
    above = (meaning(column.heading.lines[1]) for column in lettered)
    named = {word for sense in above for word in (*sense.concepts, *sense.initials)} & _FACTOR_NAMES
    return len(named) > 1 and not {"S", "O"} <= {column.own.initials[0] for column in lettered}


def _initial(column: SourceColumn, sense: Meaning) -> str | None:
    """The one letter a header stands by. Of `S` over a member called `A`, that is the S."""
    if not sense.initials or not _topics(sense) <= _BESIDE_AN_INITIAL or len(sense.unknown_words) > 2:
        return None
    is_serial_number = column.own.initials and column.own.has("number")
    is_one = len(sense.initials) == 1 or (sense.initials[0] in "SOD" and sense.initials[1] not in "SO")
    return sense.initials[0] if is_one and not is_serial_number else None


def _abbreviation(column: SourceColumn, columns: Sequence[SourceColumn]) -> str | None:
    """The initial of `SR`, where `OR` or `DR` stands beside it."""
    own = _ABBREVIATION.fullmatch(column.heading.title)
    if not own or own[2].lower() not in word_set("rating-letters"):
        return None
    others = (_ABBREVIATION.fullmatch(other.heading.title) for other in columns)
    return own[1] if any(other and other[2] == own[2] and other[1] != own[1] for other in others) else None


def _factors_of(letters: set[str], named: set[str]) -> dict[str, str]:
    """What the letters stand for, by the sets of initials that leave the fewest factors without a column."""

    def cover(initials: dict[str, str]) -> tuple[int, int]:
        found = {factor for letter, factor in initials.items() if letter in letters}
        return len(found | named), len(found)

    best = max(map(cover, initial_sets()))
    factors: dict[str, str] = {}
    for initials in initial_sets():
        if cover(initials) == best and not {"S", "O"} <= factors.keys():
            for letter, factor in initials.items():
                if letter in letters and (
                    best[1] > 1 or factor not in named or initials is initial_sets()[0]
                ):
                    factors.setdefault(letter, factor)
    return factors
