from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def without_collections(monkeypatch):
    """A collection would go through all that the test run holds."""
    monkeypatch.setattr("gc.collect", lambda: 0)


@pytest.fixture
def annotate(fmea):
    """Annotates a file. The copy must rank as its original, and come out of a second run unchanged."""

    def call(file, *options):
        suffix, original = Path(file).suffix, Path(file).read_bytes()
        copy, again = Path(f"copy{suffix}"), Path(f"again{suffix}")
        for source, target in ((file, copy), (copy, again)):
            outcome = fmea("annotate", source, "-o", target, *options)
            assert outcome.code == 0, outcome.err
        assert again.read_bytes() == copy.read_bytes()
        assert Path(file).read_bytes() == original
        before, after = (fmea("rank", path, "-f", "json", *options).json["items"] for path in (file, copy))
        assert after == before
        return copy

    return call
