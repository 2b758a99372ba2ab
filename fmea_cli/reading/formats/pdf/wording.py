"""The text of a cell from its lines, with the words that a narrow column broke made whole."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

from fmea_cli.reading.formats.pdf.page import Phrase, is_figure, lines_of
from fmea_cli.reading.formats.pdf.rows import is_broken_figure
from fmea_cli.reading.words.lexicon import concepts, tokens

_WORD = re.compile(r"[^\W\d_]+")
_UNSPACED_SCRIPTS = re.compile("[\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]{2}")
_LONGEST_STUB = 3


def whole_words(phrases: Iterable[Phrase]) -> set[str]:
    """Those that stand after another word, and so are no rest of a broken one."""
    return {word for phrase in phrases for word in _WORD.findall(phrase.text.lower())[1:]}


def cell_text(phrases: Sequence[Phrase], room: float, words: set[str]) -> str:
    """`room` is the cell's width, and `words` are those of the document."""
    if any(phrase.angle for phrase in phrases):
        lines, room = sorted(phrases, key=lambda phrase: phrase.order), 0
    else:
        lines = [
            line[0]._replace(text=" ".join(phrase.text for phrase in line), right=line[-1].right)
            for line in lines_of(phrases)
        ]
    texts = [line.text for line in lines]
    whole = "".join(texts)
    # A header that is stacked a letter a line, or broken more than once.
    if len(texts) > 2 and whole.isalpha() and (len(whole) == len(texts) or _is_known(whole, words)):
        return whole
    text = texts[0] if texts else ""
    for above, line in pairwise(lines):
        if re.search(r"[^\W\d_]-$", text) and line.text[0].islower():
            stem, rest = _WORD.findall(text)[-1], _WORD.findall(line.text)[0]
            is_compound = (_is_known(stem, words) or _is_known(rest, words)) and not _is_known(
                stem + rest, words
            )
            text = text.removesuffix("" if is_compound else "-") + line.text
        else:
            text += _joint(text, above, line, room, words) + line.text
    return text


def _is_known(word: str, words: set[str]) -> bool:
    return word.lower() in words or tuple(tokens(word)) in concepts().senses


def _joint(text: str, above: Phrase, line: Phrase, room: float, words: set[str]) -> str:
    if is_figure(above.text) and is_figure(line.text):
        return "" if is_broken_figure(above, line, room) else "\n"
    spare = room - (above.right - above.left) - above.size
    next_word = line.text.split()[0]
    if spare > (line.right - line.left) * len(next_word) / len(line.text) + above.size:
        return "\n"
    if _UNSPACED_SCRIPTS.fullmatch(text[-1] + line.text[0]) or (text[-1] in "-/" and text[-2:-1].strip()):
        return ""
    if " " not in above.text and text[-1].isalpha() and (rest := _WORD.match(line.text)):
        stem = _WORD.findall(text)[-1]
        is_stub = rest[0].islower() and len(rest[0]) <= _LONGEST_STUB and spare < above.size
        if _is_known(stem + rest[0], words) or (is_stub and not _is_known(rest[0], words)):
            return ""
    return " "
