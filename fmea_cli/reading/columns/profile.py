"""What a column holds, judged from its first cells."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.rates import parse_rate
from fmea_cli.model.scale import FACTORS, Scale
from fmea_cli.model.text import fold
from fmea_cli.reading.cells.rating import INVALID, bare, read_rating, without_remark
from fmea_cli.reading.words.grades import is_grade

SAMPLE = 300
RATING_KINDS = ("fitting", "figure", "grade", "code")
_MOST_KINDS = 24
_SHORT = 24
# Three words or more, with none of the marks that a rating in words may have.
_SENTENCE = regex(r"[^\W\d]\w*(?: \w+){2}[^%(:=\-–]*")
_HAS_DIGIT = regex(r"\d")
# A letter, a Roman numeral or a coded level, perhaps with its words: B, III, S2, Cat II, D (remote).
_CODE = regex(r"(?:[A-Z] ?[=:-]? ?\d\d?|(?:[A-Za-z]{3,9}\.? )?(?:[A-Z]|I{2,3}|IV|\d))(?: ?[-–(:].*)?")


class Profile(NamedTuple):
    figures: int
    # Figures that lie on the scale.
    fitting: int
    grades: int
    prose: int
    short_prose: int
    # Short prose that may be levels, if the header says so.
    codes: int

    @property
    def filled(self) -> int:
        return self.figures + self.grades + self.prose

    @property
    def is_empty(self) -> bool:
        return not self.filled

    @property
    def holds_ratings(self) -> bool:
        return 2 * (self.figures + self.grades) >= self.prose

    @property
    def holds_codes(self) -> bool:
        return 2 * self.codes >= self.prose > 0

    @property
    def holds_figures(self) -> bool:
        return self.figures > 0 and self.figures >= self.grades + self.prose

    @property
    def holds_text(self) -> bool:
        return not self.is_empty and not self.holds_figures

    @property
    def fits_scale(self) -> bool:
        return self.fitting >= 0.8 * self.figures


def profile(cells: Sequence[Cell], scale: Scale) -> Profile:
    kinds: Counter[str] = Counter()
    sample = list(islice(filter(None, cells), SAMPLE))
    # Ratings repeat. After many different cells it is prose or scores, and more would tell nothing new.
    for unseen in islice(dict.fromkeys(sample), _MOST_KINDS, _MOST_KINDS + 1):
        del sample[sample.index(unseen) :]
    for cell, times in Counter(sample).items():
        kinds[cell_kind(cell, scale)] += times
    figures, short = kinds["fitting"] + kinds["figure"], kinds["short"] + kinds["code"]
    return Profile(figures, kinds["fitting"], kinds["grade"], short + kinds["prose"], short, kinds["code"])


@lru_cache(maxsize=1 << 12)
def cell_kind(cell: Cell, scale: Scale) -> str:
    text = cell_text(cell)
    if without_remark(bare(text)) != bare(text):
        return "grade"
    labels = (scale.of(factor).by_label for factor in FACTORS)
    if _SENTENCE.fullmatch(text) and not is_grade(text) and not any(fold(text) in known for known in labels):
        return "prose"
    is_off_scale = False
    has_digit = _HAS_DIGIT.search(text)
    # No label holds a digit, so there the other factors would say the same.
    for factor in FACTORS:
        reading = read_rating(cell, scale.of(factor))
        if reading.is_rated:
            return "grade" if reading.is_label else "fitting"
        if reading.code not in INVALID:
            return "blank"
        is_off_scale |= reading.code != "unknown-rating"
        if not is_off_scale and has_digit:
            break
    if (
        is_off_scale
        or not isinstance(cell, str)
        or not any(map(str.isalpha, text))
        or (not text[:1].isalpha() and parse_rate(text) is not None)
    ):
        return "figure"
    if not has_digit and is_grade(text):
        return "grade"
    if _CODE.fullmatch(bare(text)):
        return "code"
    return "short" if len(fold(text).split()) <= 2 and len(text) <= _SHORT else "prose"
