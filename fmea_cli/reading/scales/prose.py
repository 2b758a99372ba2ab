"""The sentences around a table that state a scale."""

import re
from collections.abc import Iterator, Sequence

from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import DETECTION, OCCURRENCE, SEVERITY
from fmea_cli.reading.scales.statements import SPAN, Statement, comparison, read_statement, with_signs
from fmea_cli.reading.words.grades import riskiness
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import besides, mentions, tokens, word_set
from fmea_cli.reading.words.patterns import pattern

_CLAUSE = regex(r"\n(?=\D)|[.;]\s+(?=[^\W\d])")
# Before the `Occurrence (1-5)` of `Severity (1-4), Occurrence (1-5)`.
_LABEL = regex(r"(?<=[,;)|])(?=\s*[^\W\d][\w ()]{0,24}?\s*(?:[:=(]\s*\(?|\s)\d)")
_EVERY_FACTOR: Sequence[str | None] = (None,)
_LABEL_WORDS = 4
_INITIALS = {"S": SEVERITY, "O": OCCURRENCE, "D": DETECTION, "L": OCCURRENCE}


def statements_in_text(text: str, source: str) -> Iterator[Statement]:
    """Each clause's bounds belong to the factors that it names, else to all."""
    for clause in _CLAUSE.split(text) if re.search(r"\d", text) or any(comparison(text)) else ():
        for part in _parts(with_signs(clause)):
            subject = re.split(r"\d", part)[0]
            factors = _named(subject.partition(":")[0]) or _named(subject) or _named(part)
            if not factors and _names_another_scale(subject):
                continue
            for factor in factors or _EVERY_FACTOR:
                found = read_statement(part, factor, source)
                is_small = found and (found.bounds is None or found.bounds.high <= 10)
                if found and is_small and (mentions(clause, "scale-words") or _is_told(found, part, factors)):
                    yield found._replace(is_vague=_is_vague(found, subject))


def _is_vague(found: Statement, subject: str) -> bool:
    is_about_all = word_set("scale-words").issuperset(besides(_lead(subject), "about-all"))
    if len(found.anchors) == 1 and found.is_inverted(found.factor or SEVERITY):
        # One word of a longer remark, or one that is denied, does not turn a scale round.
        words = found.anchors[0].texts[0]
        if len(tokens(words)) > _LABEL_WORDS or mentions(words, "denials"):
            return True
    return not (found.factor or found.bounds or is_about_all)


def _parts(clause: str) -> list[str]:
    """The clause, cut before each further factor that has numbers of its own."""
    parts = [""]
    for piece in _LABEL.split(clause):
        if re.search(r"\d", parts[-1]) and _named(parts[-1]) and _named(_lead(piece)):
            parts.append("")
        parts[-1] += piece
    return parts


def _named(text: str) -> list[str]:
    """Each of a list such as `S, O and D`. "Likelihood of detection" is only the detection."""
    factors = []
    for name in pattern(r"[,/&×]|WORDS", "and-words").split(text):
        initials = [_INITIALS[letter] for letter in re.findall(r"\b[SODL]\b", name)]
        factors += meaning(name).factors or initials
    return list(dict.fromkeys(factors))


def _lead(text: str) -> str:
    return re.split(r"[\d(\[:=]", text)[0]


def _names_another_scale(subject: str) -> bool:
    return (
        meaning(_lead(subject)).has("rpn", "risk", "criticality", "ap")
        or mentions(subject, "other-scales")
        or mentions(_lead(subject), "tallies")
        or "".join(tokens(subject)[-1:]) in word_set("place-words")
    )


def _is_told(found: Statement, part: str, factors: list[str]) -> bool:
    """Whether it is plainly about its factors' scale, with no word such as "rated"."""
    span = SPAN.search(part)
    # As in "Severity 1-3 needs no action".
    runs_on = span and not found.anchors and re.match(r"\s*[^\W\d]", part[span.end() :])
    if factors and len(meaning(_lead(part)).unknown_words) < 2 and not runs_on:
        return True
    # "Higher detection is better" may speak of the ability, and not of its rating.
    is_about_numbers = meaning(part).has("number", "rating", "score") or re.match(r"[\w ()]{1,30}:", part)
    first_is_worst = any(band == (1, 1) and riskiness(texts, None) == 10 for band, texts, _ in found.anchors)
    has_levels = found.bounds and len(found.anchors) > 1
    return len(factors) == 1 and bool(
        has_levels or first_is_worst or (is_about_numbers and any(comparison(part)))
    )
