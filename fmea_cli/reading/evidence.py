"""Weighing evidence. Header rows and rating columns are chosen this way."""

from typing import NamedTuple

from fmea_cli.reading.weights import WEIGHTS


class Clue(NamedTuple):
    """One observation, for or against one role or kind."""

    about: str
    # Its entry in `WEIGHTS`.
    name: str
    detail: str = ""
    strength: float = 1

    @property
    def weight(self) -> float:
        return WEIGHTS[self.name][0] * self.strength

    @property
    def why(self) -> str:
        return WEIGHTS[self.name][1].format(self.detail)


class Verdict(NamedTuple):
    """A role or kind, with every clue about it."""

    kind: str
    clues: tuple[Clue, ...] = ()
    # Where a plain rule decided, its words.
    reason: str = ""

    @property
    def weight(self) -> float:
        return sum(clue.weight for clue in self.clues)

    @property
    def why(self) -> str:
        """What speaks for it, the weightiest first."""
        clues = sorted(self.clues, key=lambda clue: -clue.weight)
        return self.reason or "; ".join(
            dict.fromkeys(clue.why for clue in clues if clue.weight > 0 and clue.why)
        )

    def rests_on(self, *names: str) -> bool:
        return any(clue.name in names for clue in self.clues)
