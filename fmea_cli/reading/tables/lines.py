"""The labels and values in one line of a document."""

from fmea_cli.model.patterns import regex
from fmea_cli.reading.tables.header_rows import labelled_factors
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions

_PAIR = regex(r"(?s)(?P<label>[^:=：()]{1,50}?(?:\([^()]{0,30}\))?) ?[:=：]\s*(?P<value>.*)")
# Where another label starts, as in "S: 8, O: 3" and "S=8 O=3".
_NEXT_PAIR = regex(r"\s*[,;|·•/×]\s*(?=[^\W\d][\w ()]{0,24}[:=])|(?<=\d)\.?\s+(?=[^\W\d]+ ?[:=])")
_FIGURE = regex(r"\b([^\W\d]{1,20}) ?[:=]? ?(\d{1,4})\b(?![.,\-–]\d)")
_BRACKETED = regex(r"([^()]+?) ?\((\d\d?)\)")
_PACKED = regex(r"(\w+) ?[/×x] ?(\w+) ?[/×x] ?(\w+)(?: ?[:=] ?| )(\d+) ?[/×x] ?(\d+) ?[/×x] ?(\d+)\b")

Pair = tuple[str, str]


def read_pairs(line: str) -> list[Pair]:
    """A label with nothing after it has an empty value."""
    whole = _PAIR.fullmatch(line)
    label, value = (whole["label"].strip(), whole["value"].strip()) if whole else ("", line)
    if not labelled_factors(label) and (ratings := _ratings(value) or _packed(line)):
        sense = meaning(label)
        is_first = sense.has("before") or not (
            sense.has("after", "action") or mentions(label, "second-ratings")
        )
        if sense.has("former"):
            return []
        if not is_first:
            action = [(label, value)] * (not sense.has("after") and sense.has("action"))
            return [*action, *((f"New {name}", figure) for name, figure in ratings)]
        is_bare = not sense.has("other") and not any(map(str.isalpha, _FIGURE.sub("", value)))
        if is_bare or _packed(line) or sense.has("rpn", "risk", "rating", "score", "before"):
            return ratings
    pairs = [_PAIR.fullmatch(part) for part in _NEXT_PAIR.split(line)]
    # "Note: S=1, O=1 was proposed" only speaks of ratings.
    is_remark = bool(pairs[0] and _is_rating_line(pairs[0]["value"]))
    if is_remark or not all(pair and meaning(pair["label"]).is_pure for pair in pairs[1:]):
        pairs = [whole]
    return [_unbracketed(pair["label"].strip(), pair["value"].strip()) for pair in pairs if pair]


def stated_ratings(line: str) -> dict[str, int]:
    """By factor, whatever else the line says."""
    pairs = _ratings(line) or _packed(line)
    return {factor: int(figure) for name, figure in pairs for factor in labelled_factors(name)}


def _is_rating_line(line: str) -> bool:
    figure = _FIGURE.fullmatch(line)
    return bool(figure and _is_rating_label(figure[1]))


def _is_rating_label(label: str) -> bool:
    return bool(labelled_factors(label)) or meaning(label).concepts == ("rpn",)


def _ratings(text: str) -> list[Pair]:
    """Of such as "72 (S=6, O=4, D=3)" and "S 6 · O 4"."""
    found = [(name, figure) for name, figure in _FIGURE.findall(text) if _is_rating_label(name)]
    factors = [factor for name, _ in found for factor in labelled_factors(name)]
    return found if len(factors) == len(set(factors)) > 1 else []


def _packed(line: str) -> list[Pair]:
    """Of "S/O/D: 6/4/3"."""
    found = _PACKED.search(line)
    pairs = list(zip(found.groups()[:3], found.groups()[3:], strict=True)) if found else []
    return pairs if all(labelled_factors(name) for name, _ in pairs) else []


def _unbracketed(label: str, value: str) -> Pair:
    """In "Severity (8): the tank bursts", the rating is in the label."""
    found = _BRACKETED.fullmatch(label)
    is_rating = found and labelled_factors(found[1]) and not value[:1].isdigit()
    return (found[1], found[2]) if found and is_rating else (label, value)
