import gc
import json
import os
from functools import cache
from itertools import count
from typing import NamedTuple

import pytest
import typer
from hypothesis import HealthCheck, settings

from fmea_cli.cli import main

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
# numpy's idle threads would spin, and every search for cycles would go through all that pytest holds.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(100_000)
_FOLDER_NUMBERS = count()


class Outcome(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@cache
def _command_line(*names, build_app=main.build_app):
    """typer would build it anew for every call, which takes as long as a small worksheet."""
    return typer.main.get_command(build_app(names))


@pytest.fixture
def tmp_path(tmp_path_factory):
    """pytest's own lists all earlier folders to find the next number."""
    return tmp_path_factory.mktemp(f"test{next(_FOLDER_NUMBERS)}", numbered=False)


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("FMEA_DEBUG", "1")
    monkeypatch.setenv("COLUMNS", "120")
    monkeypatch.delenv("FORCE_COLOR", raising=False)


@pytest.fixture
def fmea(capsys, monkeypatch):
    """Runs the command in this process."""
    monkeypatch.setattr(main, "build_app", lambda names: _command_line(*names))

    def call(*arguments):
        code = main.run([str(argument) for argument in arguments])
        return Outcome(code, *capsys.readouterr())

    return call
