"""The text of a cell from its lines, with the words that a narrow column broke made whole."""

import re
from collections.abc import Sequence
from itertools import pairwise

from fmea_cli.reading.formats.pdf.page import Phrase, is_figure, lines_of
from fmea_cli.reading.formats.pdf.rows import is_broken_figure
from fmea_cli.reading.words.lexicon import concepts, tokens

_WORD = re.compile(r"[^\W\d_]+")
_LAST_WORD = re.compile(r"[^\W\d_]+$")
_HYPHENATED = re.compile(r"[^\W\d_]-$")
_TIED = re.compile(r"\S[-/]$")
_UNSPACED_SCRIPTS = re.compile("[\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]{2}")
_LONGEST_STUB = 3


class Wording:
    """It knows how the document writes its words."""

    def __init__(self, phrases: Sequence[Phrase]) -> None:
        # A word that stands after another is no rest of a broken one.
        self._words = {word for phrase in phrases for word in _WORD.findall(phrase.text.lower())[1:]}
        # Word processors draw the space at which they break a line.
        self._shows_breaks = 8 * sum(phrase.ends_in_a_space for phrase in phrases) > len(phrases)

    def text(self, phrases: Sequence[Phrase], room: float) -> str:
        """`room` is the cell's width."""
        if any(phrase.angle for phrase in phrases):
            lines, room = sorted(phrases, key=lambda phrase: phrase.order), 0
        else:
            lines = [
                line[-1]._replace(text=" ".join(phrase.text for phrase in line), left=line[0].left)
                for line in lines_of(phrases)
            ]
        whole = "".join(line.text for line in lines)
        # A header that is stacked a letter a line, or broken more than once.
        if len(lines) > 2 and whole.isalpha() and (len(whole) == len(lines) or self._is_known(whole)):
            return whole
        text = lines[0].text if lines else ""
        for above, line in pairwise(lines):
            if _HYPHENATED.search(text) and line.text[0].islower():
                stem, rest = _WORD.findall(text)[-1], _WORD.findall(line.text)[0]
                is_compound = any(map(self._is_known, (stem, rest))) and not self._is_known(stem + rest)
                text = text.removesuffix("" if is_compound else "-") + line.text
            else:
                text += self._joint(above, line, room) + line.text
        return text

    def _is_known(self, word: str) -> bool:
        return word.lower() in self._words or tuple(tokens(word)) in concepts().senses

    def _joint(self, above: Phrase, line: Phrase, room: float) -> str:
        """What stood between two lines before the cell broke them."""
        if is_figure(above.text) and is_figure(line.text):
            return "" if is_broken_figure(above, line, room) else "\n"
        spare = room - (above.right - above.left) - above.size
        next_word = (line.right - line.left) * len(line.text.split()[0]) / len(line.text)
        if spare > next_word + above.size:
            return "\n"
        if above.ends_in_a_space:
            return " "
        if _UNSPACED_SCRIPTS.fullmatch(above.text[-1] + line.text[0]) or _TIED.search(above.text):
            return ""
        return "" if self._is_broken_word(above, line, spare < 1.2 * above.size) else " "

    def _is_broken_word(self, above: Phrase, line: Phrase, is_tight: bool) -> bool:
        if " " in above.text or is_figure(above.text) or is_figure(line.text):
            return False
        if self._shows_breaks and is_tight and not above.angle:
            return True
        if not (rest := _WORD.match(line.text)) or not (stem := _LAST_WORD.search(above.text)):
            return False
        is_stub = is_tight and rest[0].islower() and len(rest[0]) <= _LONGEST_STUB
        return self._is_known(stem[0] + rest[0]) or (is_stub and not self._is_known(rest[0]))
