import errno
from pathlib import Path

import pytest
from sheets import FLAT, lines, text_file

from fmea_cli import FmeaError
from fmea_cli.cli import streams


def test_a_top_from_the_config_cuts_no_file_and_nothing_unannounced(fmea):
    text_file("top: 1", "fmea.yaml")
    sheet = lines(FLAT, "A,Leak,3,3,3", "B,Jam,2,2,2")
    fmea("rank", sheet, "-o", "out.csv")
    assert "Jam" in Path("out.csv").read_text()
    for command in ("rank", "explain"):
        done = fmea(command, sheet, "-f", "json")
        assert len(done.json["items"]) == 1 and "1 of 2 results" in done.err
    asked = fmea("rank", sheet, "--top", 1, "-o", "out.csv")
    assert "Jam" not in Path("out.csv").read_text() and "cut-short" not in asked.err


def test_a_pipe_that_windows_has_closed_is_no_failure():
    def write(number):
        def fail():
            raise OSError(number, "failed")

        with open("out.txt", "w") as stream, pytest.MonkeyPatch.context() as patch:
            patch.setattr(stream, "flush", fail)
            streams.write(stream, "text")

    write(errno.EINVAL)
    with pytest.raises(FmeaError):
        write(errno.ENOSPC)
