"""Words of the vocabulary as patterns, for texts in which their place among numbers and signs matters."""

import re
from functools import cache

from fmea_cli.reading.words.lexicon import listed_words


def any_of(words: object) -> str:
    """A pattern for the whole words of a comma list. One that ends in * may have any ending."""
    forms = (re.escape(word.strip()).replace(r"\*", r"\w*") for word in str(words).split(","))
    return rf"(?<![a-zà-ÿа-я])(?:{'|'.join(forms)})(?![a-zà-ÿа-я])"


@cache
def pattern(template: str, list_name: str) -> re.Pattern[str]:
    """The template, with a list's words in place of WORDS."""
    return re.compile(template.replace("WORDS", any_of(listed_words(list_name))))
