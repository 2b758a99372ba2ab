"""What a column is headed, in one line or several."""

from typing import NamedTuple

from fmea_cli.reading.words.headers import Meaning, meaning


class Heading(NamedTuple):
    # The column's lowest header text, then the texts above it, nearest first.
    lines: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        """The lowest line, which is the column's alone."""
        return self.lines[0] if self.lines else ""

    @property
    def title(self) -> str:
        return " ".join(self.text.split())

    @property
    def readings(self) -> list[Meaning]:
        """The meaning of the lowest text alone, then with each text above it added."""
        senses = [meaning(line) for line in self.lines]
        return [_together(senses[depth::-1]) for depth in range(len(senses))]


def _together(senses: list[Meaning]) -> Meaning:
    return Meaning(
        tuple(dict.fromkeys(concept for sense in senses for concept in sense.concepts)),
        tuple(dict.fromkeys(letter for sense in senses for letter in sense.initials)),
        tuple(word for sense in senses for word in sense.unknown_words),
        any(sense.is_product for sense in senses),
    )
