"""The roles that a column can have."""

from fmea_cli.model.scale import DETECTION, FACTORS, OCCURRENCE, QUANTITIES, SEVERITY

BRANCH_TEXTS = {SEVERITY: "effect", OCCURRENCE: "cause", DETECTION: "control"}
RESULT_ROLES = ("score", "rpn", "after-rpn", "ap")
PLAN_ROLES = ("owner", "due", "finished", "status")
# A table has one column of each of these, and may have several of each of the next.
SINGLE_ROLES = ("id", "mode", "member", *RESULT_ROLES, *QUANTITIES)
SHARED_ROLES = ("item", *BRANCH_TEXTS.values(), "action", *PLAN_ROLES)
_FURTHER_RATINGS = [f"{kind}-{factor}" for kind in ("after", "assigned") for factor in FACTORS]
RATING_ROLES = (*FACTORS, *_FURTHER_RATINGS, f"msr-{SEVERITY}")
ROLES = (*SINGLE_ROLES, *SHARED_ROLES, *RATING_ROLES)
