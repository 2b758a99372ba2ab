"""The grammar of a rating cell."""

import re
import unicodedata
from datetime import date
from typing import NamedTuple

from fmea_cli.model import limits
from fmea_cli.model.cells import Cell, as_stored, cell_text
from fmea_cli.model.diagnostics import Code
from fmea_cli.model.numerals import DASH, NUMBER, parse_interval, parse_number
from fmea_cli.model.patterns import regex
from fmea_cli.model.rates import BOUND_SIGNS, parse_rate, rating_of
from fmea_cli.model.rating import Interval, Rating, between, denoised, spread, unknown
from fmea_cli.model.scale import FactorScale, Level, centroid
from fmea_cli.model.text import INVISIBLE, fold, listed, number
from fmea_cli.reading.words.grades import is_grade
from fmea_cli.reading.words.lexicon import besides, mentions, month_number, opens_with, word_set

INVALID: tuple[Code, ...] = ("off-scale", "unknown-rating", "beliefs-over-100")

_ERROR_VALUE = regex(r"#[^\W\d][\w/¡¿]*[!?]|#N/?[ADV]|#¡\S+!|#¿\S+\?|Err:\d+|#{3,}")
_LIGHTS = "[\u25cf\u26a0\u26aa\u26ab\u2705\u2757\ufe0f\U0001f534\U0001f535\U0001f7e0-\U0001f7eb]{1,8}"
_TRAFFIC_LIGHTS = regex(f"^{_LIGHTS}|{_LIGHTS}$")
_BELIEF = regex(rf"[\s,;]*([^:%]+?)\s*:\s*({NUMBER})\s*%")
_WORDS = r"[^\W\d_][^\d()]*"
_LEVEL = rf"(?:{NUMBER}|[IV]{{1,3}}\b)"
# Any words may stand beside these ratings: `7 - fire`, `4 - 1 in 2,000`, `3 (7z fails)`, `Fire (7)`.
_ANNOTATED = (
    regex(
        rf"(?P<rating>{_LEVEL}(?:{DASH}{NUMBER})?)\s*"
        r"(?:\((?=[^)]*[^\W\d_])|[-–—:=]\s*(?=[^\W\d_](?!\d)|[<>≤≥]? ?1 [^\W\d_]+ \d))(?P<words>.*?)\)?",
        re.DOTALL,
    ),
    regex(rf"(?P<words>{_WORDS}?)\s*\((?P<rating>[0-9IV][^()]*)\)"),
)
# Only a label may stand beside these, or `3 per year` and `Line: 7` would be ratings.
_LABELLED = (
    regex(rf"(?P<rating>{_LEVEL})[.)]?\s+(?P<words>{_WORDS})"),
    regex(rf"(?P<words>{_WORDS}?)\s*[-–—:=]\s*(?P<rating>{NUMBER})"),
)
_REMARKED = regex(
    r"(?P<word>[^\W\d_][^\d(:–—]{0,24}?)(?:\s*\(|\s+[-–—]\s+|:\s+)(?P<remark>[^\W\d_][^()]*)\)?"
)
# Splits a remark into words and numbers. `2,000`, `4.2`, `8-9` and `7z` each stay whole.
_REMARK_TOKEN = regex(r"(?:[\u3040-\ud7a3]+|(?:[^\W\u3040-\ud7a3]|[#§%])+)(?:[-–/.,:]\d+|\s?%)*")
_PLACEHOLDER = regex(r"(?:[\[<{]|--)(?P<words>\D*?)(?:[\]>}]|--)")
_PROMPT_WORDS = 4
_OUT_OF = regex(r"(?P<rating>[0-9][0-9.,]{0,4})(?P<link>\D{1,10})(?P<top>[0-9]{1,3})(?P<rest>(?:\s[^/]*)?)")
PREFIXED = regex(r"(?P<prefix>[^\W\d_]+?)(?:\.? ?[=:-]? ?(?=[0-9])|\.? (?=[IV]))(?P<rating>.+)")
_SUFFIXED = regex(r"(?P<rating>[0-9]) ?(?P<suffix>[A-Za-z]{1,4})(?P<rest>(?: .*)?)")
ROMAN = ("I", "II", "III", "IV", "V")
_CHANGE = regex(r"\s*(?:→|⇒|➔|➜|-+>|=>)\s*")
_DAY_MONTH = regex(r"(?P<day>\d{1,2})\.?[-/ ]?(?P<month>[^\W\d_]{3,9})\.?(?:[-/ ]\d{2,4})?")
_MONTH_DAY = regex(r"(?P<month>[^\W\d_]{3,9})\.?[-/ ](?P<day>\d{1,2})")
_NUMERIC_DATE = regex(
    r"\d{4}[-/.](\d\d?)[-/.](\d\d?)(?:[ T]00:00(?::00)?)?"
    r"|(\d\d?)[-/.](\d\d?)[-/.]\d{4}|(\d\d?)[月월] ?(\d\d?)[日일]"
)


class Reading(NamedTuple):
    """What a cell says. `rating` is None for a blank, and the whole scale for a cell that cannot be used."""

    rating: Rating | None
    code: Code | None = None
    # Completes "severity ...".
    message: str = ""
    is_label: bool = False
    # The 2 of `5 → 2`.
    after: Rating | None = None

    @property
    def is_rated(self) -> bool:
        return self.rating is not None and not self.rating.imputed


class UnusableError(Exception):
    def __init__(self, code: Code, message: str) -> None:
        self.code, self.message = code, message


def bare(text: str) -> str:
    """The text without invisible characters, full-width forms, emphasis, traffic lights or an apostrophe."""
    if not text.isascii():
        # Superscripts are footnote marks: "1⁰" must not become 10.
        text = "".join(
            c if c in "⁰¹²³⁴⁵⁶⁷⁸⁹" else unicodedata.normalize("NFKC", c) for c in INVISIBLE.sub("", text)
        )
        text = _TRAFFIC_LIGHTS.sub("", text)
    return text.replace("\x00", "").strip().strip("*_`").removeprefix("'").strip()


def is_error_value(text: str) -> bool:
    return bool(_ERROR_VALUE.fullmatch(text))


def read_rating(cell: Cell, scale: FactorScale) -> Reading:
    try:
        return _read(cell, scale)
    except UnusableError as fault:
        return Reading(unknown(scale.bounds), fault.code, fault.message)


def _read(cell: Cell, scale: FactorScale) -> Reading:
    cell = as_stored(cell) if scale.continuous else cell
    if isinstance(cell, date):
        return _from_date(cell_text(cell), cell.day, cell.month, scale)
    if not isinstance(cell, str):
        return (
            _from_interval(Interval(cell, cell), scale) if isinstance(cell, int | float) else _refuse(scale)
        )
    if len(cell) > limits.RATING_CHARACTERS:
        return _refuse(scale)
    text = bare(cell)
    if not text:
        return Reading(None) if not fold(cell.replace("\x00", "")) else _refuse(scale)
    if fold(text) not in scale.by_label:
        if fold(text) in word_set("missing") or fold(text) in scale.prompts:
            raise UnusableError("missing-rating", "is missing")
        if _is_prompt(text):
            return Reading(None)
        if (placeholder := _PLACEHOLDER.fullmatch(text)) and not is_grade(placeholder["words"]):
            raise UnusableError("missing-rating", "is missing")
    if is_error_value(text):
        raise UnusableError("error-cell", f"is the error {text}")
    if text.startswith("="):
        raise UnusableError(
            "unsaved-formula", "is a formula with no saved value (save the file in a spreadsheet)"
        )
    if not text[0].isalpha() and (interval := parse_interval(text)):
        return _from_interval(interval, scale)
    if band := _from_labels(text, scale):
        return Reading(between(*band), is_label=True)
    if _is_a_name(text, scale):
        return _refuse(scale)
    if (coded := PREFIXED.fullmatch(text)) and fold(coded["prefix"]) in scale.prefixes:
        # Nobody types S0 for "not rated yet".
        is_zero = split_words(coded["rating"])[0] == "0" and not scale.is_inverted
        return Reading(between(0, 0)) if is_zero else _read(coded["rating"], scale)
    if (marked := _SUFFIXED.fullmatch(text)) and fold(marked["suffix"]) in scale.suffixes:
        return _read(marked["rating"] + marked["rest"], scale)
    rating, top = out_of(text)
    if top == scale.bounds.high and not scale.has_slashed_rates:
        return _read(rating, scale)
    if (rate := rate_in(text, scale)) is not None:
        return _from_rate(rate, scale, text.replace(">=", "≥").replace("<=", "≤")[0])
    if len(stages := _CHANGE.split(text)) == 2 and all(stage[:1].isdigit() for stage in stages):
        first, second = (_read(stage, scale) for stage in stages)
        # An action may lower a rating. One that has risen may be the rating as it is now.
        return _up_to(first, second.rating.expected.high if second.rating else 0)._replace(
            after=second.rating
        )
    if "%" in text and ":" in text.partition("(")[0]:
        return Reading(_distribution(text, scale))
    if parts := _date_parts(text):
        return _from_date(text, *parts, scale)
    if len(text) == 1 and "A" <= text <= "Z":
        message = (
            "is a letter, and no legend shows its order: A is the rarest in some standards and the commonest "
            "in others. Name the scale with --scale (see `fmea scales`), or add a legend"
        )
        raise UnusableError("unknown-rating", message)
    if (word := without_remark(text)) != text and (band := _from_labels(word, scale)):
        return _up_to(Reading(between(*band), is_label=True), _highest_in(text[len(word) :], scale))
    return _stacked(text, scale) or _annotated(text, scale)


def _is_prompt(text: str) -> bool:
    """What a drop-down shows until a rating is chosen."""
    is_short = text.count(" ") < _PROMPT_WORDS and not any(map(str.isdigit, text))
    return is_short and mentions(text, "prompts")


def out_of(text: str) -> tuple[str, int | None]:
    """The rating and the top of `7/10` or `7 out of 10`. Any other text is all rating."""
    match = _OUT_OF.fullmatch(text)
    if match and fold(match["link"]) in word_set("out-of"):
        return match["rating"] + match["rest"], int(match["top"])
    return text, None


def rate_in(text: str, scale: FactorScale | None = None) -> float | None:
    """Of `1 in 80` or `≥ 2%`; and of `≤ 1e-5`, where levels are bands of probability."""
    if scale and scale.is_banded and text[0] in BOUND_SIGNS:
        probability = parse_number(text.lstrip(BOUND_SIGNS))
        if probability is not None and probability < 1:
            return probability
    rate = parse_rate(text)
    return None if rate is None or besides(text.lower().replace("e-", "-"), "rate-words") else rate


def _highest_in(remark: str, scale: FactorScale) -> float:
    """The highest rating that stands alone in a remark, as 9 does in `now 9`; 0 if there is none."""
    if opens_with(remark.lstrip("( -–—:"), "hedges"):
        level = scale.by_label.get(" ".join(besides(remark, "hedges")))
        if level:
            return level.band.high
    words, tops = ["", *_REMARK_TOKEN.findall(fold(remark)), "", ""], [0.0]
    for at, word in enumerate(words[1:-2], 1):
        coded = PREFIXED.fullmatch(word)
        rating, top = out_of(coded["rating"] if coded and coded["prefix"] in scale.prefixes else word)
        typed = parse_interval(rating) if top in (None, scale.bounds.high) and "." not in rating else None
        if (
            typed
            and scale.bounds.low <= typed.low <= typed.high <= scale.bounds.high
            and typed != scale.bounds
        ):
            tops += [] if _is_a_count(words, at) else [scale.mirrored(typed).high]
    return max(tops)


def _is_a_count(words: list[str], at: int) -> bool:
    """Or any other number that is plainly no rating: `5 sensors`, `step 7`, `1 in 8`, `9 of 10`."""
    before, after = words[at - 1], words[at + 1]
    links = word_set("rate-words") | word_set("out-of")
    is_share = (before in links and words[at - 2][:1].isdigit()) or (
        after in links and words[at + 2][:1].isdigit()
    )
    is_plural = len(after) > 3 and after.endswith("s") and after not in word_set("hedges")
    is_counted = is_plural or after in word_set("counted-things") or before in word_set("numbered-things")
    return is_share or (is_counted and before not in word_set("hedges"))


def _up_to(reading: Reading, highest: float) -> Reading:
    """A cell is its first rating only if it holds no higher one."""
    if not reading.rating or highest <= reading.rating.expected.high:
        return reading
    rating = between(reading.rating.expected.low, highest)
    message = f"holds a second, higher rating, so it counts as {rating}. Keep only the one that holds"
    return reading._replace(rating=rating, code="several-ratings", message=message)


def _is_a_name(text: str, scale: FactorScale) -> bool:
    """Such as "F12" or "Pump 3". Most cells that are tried as ratings are, so this saves much time."""
    first = text.split()[0].rstrip("0123456789")
    is_plain = len(text) > 1 and first.isalpha() and text.replace(" ", "").isalnum()
    return is_plain and not (scale.prefixes or first in ROMAN or month_number(first))


def without_remark(text: str) -> str:
    """The word of `High (data loss)` or `Hard - silent`. A second grade is no remark."""
    match = None if text.replace(" ", "").isalnum() else _REMARKED.fullmatch(text)
    if not match or not is_grade(match["word"]):
        return text
    remark = match["remark"]
    return text if is_grade(remark) or is_grade(remark.split()[-1]) else match["word"]


def _refuse(scale: FactorScale) -> Reading:
    labels = listed((level.labels[0] for level in scale.levels if level.labels), 12)
    words = f", one of the scale's labels ({labels})" if labels else ""
    message = f"is not a rating. Write a number in {scale.bounds}, a range{words}, or leave it blank"
    raise UnusableError("unknown-rating", message)


def _within(interval: Interval, scale: FactorScale) -> Interval:
    low, high = denoised(interval.low), denoised(interval.high)
    if low > high:
        raise UnusableError("unknown-rating", f"runs backwards. Write {number(high)}-{number(low)}")
    if not scale.bounds.low <= low <= high <= scale.bounds.high:
        message = f"is off the scale {scale.bounds}. Correct the cell, or name the scale with --scale"
        raise UnusableError("off-scale", message)
    return scale.mirrored(Interval(low, high))


def _from_rate(rate: float, scale: FactorScale, sign: str = "") -> Reading:
    if not scale.rates:
        message = (
            f"reads as a rate, for which the scale has no ratings. Write a number in {scale.bounds}, "
            "or name a scale with rates with --scale"
        )
        raise UnusableError("unknown-rating", message)
    if not 0 <= rate <= 1:
        raise UnusableError("off-scale", "is no possible rate. Write one from 0% to 100%")
    return Reading(between(*rating_of(rate, scale.rates, sign)))


def _from_interval(interval: Interval, scale: FactorScale) -> Reading:
    # Where levels are bands of probability, a bare fraction is one. Elsewhere it may be a slip.
    is_fraction = 0 < interval.low == interval.high < min(scale.bounds.low, 1)
    if scale.is_banded and (is_fraction or (interval == (1, 1) and scale.has_probabilities)):
        return _from_rate(interval.low, scale)
    if interval == (0, 0) and scale.bounds.low > 0:
        message = (
            f"is 0, which is below the scale (if it is meant, add --scale 0-{number(scale.bounds.high)})"
        )
        raise UnusableError("zero-rating", message)
    return Reading(between(*_within(interval, scale)))


def _level(text: str, scale: FactorScale) -> Level | None:
    name = fold(text)
    if name not in scale.by_label and re.fullmatch("l[0-9]{1,4}", name) and not scale.continuous:
        value = scale.bounds.low + int(name[1:]) - 1
        return Level(_within(Interval(value, value), scale))
    return scale.by_label.get(name)


def _from_labels(text: str, scale: FactorScale) -> Interval | None:
    """A label, or a range of two. Detection labels run against the numbers, so either order is taken."""
    if level := _level(text, scale) or _level(text.replace("-", " "), scale):
        return level.band
    for dash in re.finditer(DASH, text):
        first, last = _level(text[: dash.start()], scale), _level(text[dash.end() :], scale)
        if first and last:
            if first.shape and last.shape:
                low, high = sorted((first.shape, last.shape))
                return Interval(*[denoised(centroid((low[0], low[1], high[2], high[3])))] * 2)
            return Interval(min(first.band.low, last.band.low), max(first.band.high, last.band.high))
    return None


def _distribution(text: str, scale: FactorScale) -> Rating:
    beliefs = []
    position = 0
    while match := _BELIEF.match(text, position):
        typed, percent = parse_interval(match[1]), parse_number(match[2])
        interval = _within(typed, scale) if typed else _from_labels(match[1], scale)
        if interval is None or percent is None or percent < 0:
            break
        beliefs.append((interval, percent / 100))
        position = match.end()
    if text[position:].strip(" ,;\n") or not beliefs:
        message = (
            f"is not a distribution. Write ratings in {scale.bounds} with beliefs, such as '2: 20%, 3: 80%'"
        )
        raise UnusableError("unknown-rating", message)
    total = round(sum(belief for _, belief in beliefs), 9)
    if total > 1:
        message = f"has beliefs that add up to {number(100 * total)}%. Lower them to 100% or less"
        raise UnusableError("beliefs-over-100", message)
    return spread([*beliefs, (scale.bounds, round(1 - total, 9))])


def _date_parts(text: str) -> tuple[int, int] | None:
    if named := _DAY_MONTH.fullmatch(text) or _MONTH_DAY.fullmatch(text):
        month = month_number(named["month"])
        return (int(named["day"]), month) if month else None
    if numeric := _NUMERIC_DATE.fullmatch(text):
        first, second = (int(part) for part in numeric.groups() if part)
        return first, second
    return None


def _from_date(shown: str, day: int, month: int, scale: FactorScale) -> Reading:
    low, high = sorted((day, month))
    if not scale.bounds.low <= low < high <= scale.bounds.high:
        raise UnusableError(
            "unknown-rating", f"is a date. Write a number in {scale.bounds}, or a range as text"
        )
    message = (
        f"is the date {shown}, read as the range {low}–{high} that was probably typed. Write {low}..{high}"
    )
    return Reading(between(low, high), "date-as-range", message)


def _stacked(text: str, scale: FactorScale) -> Reading | None:
    """A rating a line, beside a cell that lists its effects or causes the same way."""
    values = [parse_number(line) for line in text.splitlines() if line.strip()]
    if len(values) < 2 or None in values:
        return None
    top = max(_within(Interval(value, value), scale) for value in values if value is not None)
    message = f"holds {len(values)} ratings, of which the highest, {top}, counts. Give each a row of its own"
    return Reading(between(*top), "several-ratings", message)


def split_words(text: str) -> tuple[str, str]:
    """The level and the words of `7 - High` or `High (7)`. Any other text is all level."""
    for pattern in (*_ANNOTATED, *_LABELLED):
        if match := pattern.fullmatch(text):
            return match["rating"], match["words"]
    return text, ""


def _annotated(text: str, scale: FactorScale) -> Reading:
    """A number with words beside it. The number counts."""
    for pattern in (*_ANNOTATED, *_LABELLED):
        if not (match := pattern.fullmatch(text)):
            continue
        interval, level = parse_interval(match["rating"]), scale.by_label.get(fold(match["words"]))
        roman = scale.by_label.get(fold(match["rating"])) if match["rating"] in ROMAN else None
        if not (level or pattern in _ANNOTATED or is_grade(match["words"])):
            continue
        if roman:
            return _up_to(Reading(between(*roman.band)), _highest_in(match["words"], scale))
        if interval:
            reading, rating = _from_interval(interval, scale), scale.mirrored(interval)
            if level and not level.band.low <= rating.low <= rating.high <= level.band.high:
                where = scale.mirrored(level.band)
                message = f"is read as {interval}, though the scale has '{match['words']}' at {where}"
                return reading._replace(code="label-mismatch", message=message)
            return _up_to(reading, _highest_in(match["words"], scale))
    return _refuse(scale)
