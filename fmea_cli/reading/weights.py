"""What each clue weighs, and how `fmea inspect` words it. The words that clues look for are in `words/`."""

# Two readings of the ratings that are closer than this are refused.
MARGIN = 1.5
# What a row must weigh to be a header: if nothing is better, at first sight, and below another table.
HEADER_AT_ALL, HEADER_AT_ONCE, FURTHER_HEADER = 5, 8.5, 10.5

WEIGHTS: dict[str, tuple[float, str]] = {
    # Is this row a header?
    "heads-severity": (4, "it names the severity"),
    "heads-factor": (3, "it names the {}"),
    "heads-tree": (1.5, "it names other parts of an FMEA"),
    "plain-headers": (2, "several cells hold nothing but header words"),
    "wordy-headers": (-2.5, "few cells hold nothing but header words"),
    "holds-figures": (-4, "it holds more figures than header words"),

    # Does this column rate a factor?
    "pinned": (100, "named by --column or fmea.yaml"),
    "factor-word": (10, "its header names the {}"),
    "near-word": (9.5, "its header is a word for the {}"),
    "initial": (9, "{} is the factor's initial"),
    "faint-word": (5, "its header may stand for the {}"),
    "rated-effect": (3, "it rates the effects"),
    "rated-branch": (-6, "it rates the {}s"),
    "no-word": (-12, "no word names it"),
    "qualified": (-4, "its header names something about the factor"),
    "other-words": (-2, "its header has further words"),
    "probabilities": (-9, "it holds probabilities, and no ratings"),
    "on-scale": (7, "it holds numbers on the scale"),
    "off-scale": (4, "it holds numbers"),
    "grades": (1, "it holds words or codes for levels"),
    "empty": (-5, "it is empty"),
    "prose": (-7, "it holds text"),
    "several-severities": (2, "one of several severities, of which the highest counts"),
    # Do these columns rate the factors together?
    "product-of-three": (22, "{}"),
    "product-of-two": (14, "{}"),
    # Is it a rating after the actions?
    "marked-after": (1, "its header says it is after the actions"),
    "own-product": (1, "its set multiplies to column {}"),
    "second-set": (1, "it is in a whole second set behind the actions"),
    # Is it about the actions?
    "plan-word": (1, "its header says so"),
    "holds-states": (11, "it holds states such as open and done"),
}  # fmt: skip
