"""Where the members of a team disagree."""

from typing import NamedTuple

from fmea_cli.model.rating import Rating
from fmea_cli.model.table import Subject
from fmea_cli.model.tree import member_ratings
from fmea_cli.ranking.result import Ranking


class Disagreement(NamedTuple):
    subject: Subject
    factor: str
    # Between the centres of the highest and the lowest rating.
    spread: float
    ratings: dict[str, Rating]


def disagreements(ranking: Ranking) -> list[Disagreement]:
    """The widest first, as a share of the factor's scale. A missing rating is no opinion."""
    members, scale = ranking.worksheet.members, ranking.settings.scale
    subjects = [entry.subject for entry in ranking.entries] if members else []
    found = []
    for factor in ranking.factors:
        views = [member_ratings(subjects, factor, scale, member) for member in members]
        for subject, ratings in zip(subjects, zip(*views, strict=True), strict=True):
            pairs = zip(members, ratings, strict=True)
            given = {member: rating for member, rating in pairs if not rating.imputed}
            centres = [sum(rating.expected) / 2 for rating in given.values()]
            if centres and (spread := round(max(centres) - min(centres), 9)):
                found.append(Disagreement(subject, factor, spread, given))

    def share(dispute: Disagreement) -> float:
        low, high = scale.of(dispute.factor).bounds
        return dispute.spread / (high - low)

    return sorted(found, key=share, reverse=True)
