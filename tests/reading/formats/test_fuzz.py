"""A short run of tools/fuzz.py."""

from pathlib import Path

from fuzz import failure


def test_mutated_inputs_raise_nothing_but_fmea_errors():
    assert {number: found for number in range(150) if (found := failure(1, number, Path()))} == {}
