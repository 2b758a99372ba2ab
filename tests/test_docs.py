"""The manual's examples run, and it names every command, option and code."""

import ast
import re
import shlex
import shutil
from pathlib import Path
from typing import get_args

import pytest
import typer
import yaml
from sheets import ROOT, SAMPLES

import fmea_cli
from fmea_cli.cli.main import COMMANDS, build_app
from fmea_cli.config.options import OPTIONS
from fmea_cli.model.diagnostics import Code

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
MANUAL = "\n".join(page.read_text("utf-8") for page in PAGES)
SOURCES = sorted((ROOT / "fmea_cli").rglob("*.py"))
LAYERS = [
    "model",
    "config",
    "reading",
    "methods",
    "ranking",
    "analysis",
    "library",
    "output",
    "cli",
]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_run_and_links_lead_somewhere(fmea, page):
    shutil.copytree(SAMPLES, "sample_worksheets")
    text = page.read_text("utf-8")
    for language, block in re.findall(r"^```(\w+)\n(.*?)^```", text, re.DOTALL | re.MULTILINE):
        if language == "python":
            exec(block, {})
        elif language == "yaml":
            assert isinstance(yaml.safe_load(block), dict)
            if name := re.match(r"# (\S+\.yaml)\n", block):
                Path(name[1]).write_text(block)
                assert fmea("rank", shutil.copy(SAMPLES / "calixto.csv", ".")).code == 0
        for line in (
            re.findall(r"(?:^|\.venv/bin/)fmea (.*)", block, re.MULTILINE) if language == "sh" else ()
        ):
            assert fmea(*shlex.split(line, comments=True)).code == line.endswith("# exit 1"), line
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
        target = page.parent / file if file else page
        assert target.exists(), file
        headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE) if anchor else []
        assert not anchor or anchor in [heading.lower().replace(" ", "-") for heading in headings], anchor


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_and_flag_is_documented(fmea, name):
    assert f"`fmea {name}`" in MANUAL
    assert fmea(name, "--help").code == 0
    for parameter in typer.main.get_command(build_app()).commands[name].params:
        for flag in (flag for flag in parameter.opts if flag.startswith("-")):
            assert re.search(rf"`{flag}[` ]", MANUAL), flag


def test_every_config_key_and_public_name_is_documented():
    assert [key for key in OPTIONS if not re.search(rf"`(--)?{key.replace('_', '-')}[` ]", MANUAL)] == []
    assert [
        name for name in fmea_cli.__all__ if f"`{name}" not in (ROOT / "docs/library.md").read_text("utf-8")
    ] == []


def test_the_codes_are_those_documented_and_each_is_used():
    rows = re.findall(r"^\| (`.*?) \|", (ROOT / "docs/diagnostics.md").read_text("utf-8"), re.MULTILINE)
    assert sorted(re.findall("`(.*?)`", " ".join(rows))) == sorted(get_args(Code))
    source = "".join(path.read_text("utf-8") for path in SOURCES)
    assert [code for code in get_args(Code) if source.count(f'"{code}"') < 2] == []


def test_imports_point_one_way():
    for path in SOURCES:
        layer = path.relative_to(ROOT).with_suffix("").parts[1]
        for node in ast.walk(ast.parse(path.read_text("utf-8"))) if layer in LAYERS else ():
            if isinstance(node, ast.ImportFrom) and node.module.startswith("fmea_cli."):
                assert LAYERS.index(node.module.split(".")[1]) <= LAYERS.index(layer), (path, node.module)
