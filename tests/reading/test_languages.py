"""Each language is one file, with the words that a gate cannot do without."""

import pytest
from sheets import ROOT

from fmea_cli.config.yaml_file import read_bundled

FOLDER = ROOT / "fmea_cli" / "reading" / "words" / "languages"


@pytest.mark.parametrize("file", sorted(FOLDER.glob("*.yaml")), ids=lambda file: file.stem)
def test_a_language_has_words_for_ratings_actions_dates_and_not_applicable(file):
    words = read_bundled(file)
    assert words["concepts"].keys() >= {"severity", "occurrence", "detection", "mode", "cause", "action"}
    assert words.keys() >= {"owners", "dates", "statuses", "nothing", "states-done", "states-dropped"}
    assert words.keys() <= read_bundled(FOLDER / "en.yaml").keys()
