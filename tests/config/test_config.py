"""`fmea.yaml`, scale files and the parsers of options."""

from contextlib import suppress

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from sheets import FLAT, lines, ratings, refused, scores, text_file

from fmea_cli import FmeaError
from fmea_cli.config import values
from fmea_cli.config.options import OPTIONS, resolve_settings
from fmea_cli.config.rule_file import parse_rules
from fmea_cli.config.scale_file import parse_scale
from fmea_cli.config.yaml_file import parse_yaml
from fmea_cli.reading.words.headers import meaning

KEYS = st.sampled_from(
    [
        "bounds",
        "levels",
        "rating",
        "label",
        "shape",
        "severity",
        "factors",
        "rules",
        "S",
        "score",
        "class",
        "classes",
        "range",
        "ties",
    ]
)
WORDS = st.sampled_from(["1", "5", "1-5", "0", "0.5", "L", "H", "", "yes", "S"])
ODD_TEXTS = st.text("\0\n\x1b\x85\u200b\u202e/\\*~é²٣≥∞泄🔥e1", max_size=6)
NODES = st.recursive(
    WORDS, lambda inner: st.lists(inner, max_size=4) | st.dictionaries(KEYS, inner, max_size=4), max_leaves=12
)


def sheet(name="sheet.csv"):
    return lines(FLAT, "A,Leak,2,,2", name=name)


def test_the_nearest_config_wins_then_its_patterns_then_flags():
    text_file("scale: 1-4\nfiles:\n  'plant/*.csv': {scale: 1-5}\n  'pump*': {scale: 1-6}", "fmea.yaml")
    text_file("scale: 1-7", "lab/fmea.yaml")
    tops = {"a.csv": 4, "plant/a.csv": 5, "plant/pump.csv": 6, "lab/deep/pump.csv": 7}
    assert {name: ratings(sheet(name))["Leak"][1][1] for name in tops} == tops
    assert scores("a.csv", scale="1-3") == {"A": (4, 12)}
    assert scores("a.csv", config=False) == {"A": (4, 40)}
    assert scores("a.csv", config="lab/fmea.yaml") == {"A": (4, 28)}


def test_an_option_no_method_uses_is_ignored_in_the_config():
    text_file("beta: 1\nmember-weights: {QA: 1}\nfactor: Cost", "fmea.yaml")
    assert scores(sheet()) == {"A": (4, 40)}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("scael: 1-5", "Did you mean 'scale'"),
        ("files:\n  other.csv: {colour: red}", "colour"),
        ("files:\n  *.csv: {}", "quotes"),
        ("scale: 1-5\nscale: 1-6", "twice"),
        ("by: cause", "mode, row"),
        ("version: 2", "Upgrade"),
        ("- a list", "key: value"),
    ],
)
def test_a_bad_config_names_itself_and_the_fix(text, words):
    text_file(text, "fmea.yaml")
    [fault] = refused(sheet())
    assert (fault.code, fault.file) == ("bad-config", "fmea.yaml")
    assert words in fault.message


def test_a_scale_file_is_found_from_the_config_and_may_bound_each_factor():
    text_file(
        "bounds: 1-4\nseverity:\n  bounds: 1-6\n  levels: [{rating: 5-6, label: No}]", "plant/ours.yaml"
    )
    text_file("scale: ours.yaml", "plant/fmea.yaml")
    assert ratings(lines(FLAT, "A,Leak,no,,2", name="plant/a.csv")) == {"Leak": ((5, 6), (1, 4), 2)}


@pytest.mark.parametrize("text", ["title: x", "bounds: 5-5", "bounds: 1-5\nlevels: [{rating: 9}]"])
def test_a_bad_scale_file(text):
    assert refused(sheet(), scale=text_file(text, "ours.yaml"))[0].code == "bad-scale"


def test_files_of_format_version_1_open():
    text_file(
        "version: 1\nmethod: rules\nrules: r.yaml\nscale: s.yaml\nfiles:\n  '*.csv':\n    order: midpoint",
        "fmea.yaml",
    )
    text_file(
        "version: 1\nbounds: 1-5\nlevels:\n  - {rating: 2, label: [Low, Lo], criteria: Small}", "s.yaml"
    )
    text_file(
        "version: 1\nclasses: [Fine, Act]\nties: "
        "[S]\nrules:\n  - {O: 1-2, class: Fine}\n  - {O: 3-5, class: Act}",
        "r.yaml",
    )
    assert scores(lines(FLAT, "A,Leak,Lo,,2")) == {"A": (1, 2)}


@settings(max_examples=100)
@given(st.sampled_from(OPTIONS), st.text("SOD=,;>-.0159% ab[]", max_size=14) | ODD_TEXTS | NODES)
def test_any_option_text_is_taken_or_refused_by_name(name, value):
    try:
        assert name in resolve_settings(None, {name: value}).origins
    except FmeaError as error:
        assert error.diagnostics[0].code in ("bad-option", "bad-rules", "bad-scale")


@given(
    st.dictionaries(
        st.text("abcXYZ", min_size=1, max_size=4).map(str.lower),
        st.sampled_from(["0.5", "0,5", "0.1-0.2", "very high"]),
        min_size=1,
    )
)
def test_pairs_read_back(pairs):
    assert values.pairs(",".join(f"{name}={value}" for name, value in pairs.items())) == pairs


@given(st.dictionaries(KEYS, NODES, max_size=5))
def test_yaml_reads_back_and_any_document_is_a_scale_or_a_clear_refusal(document):
    assert parse_yaml(yaml.safe_dump(document).encode()) == document
    for parse in (parse_scale, parse_rules):
        with suppress(ValueError):
            assert parse(parse_yaml(yaml.safe_dump(document).encode()), "x").name == "x"


@given(st.binary(max_size=30) | st.text("ab:-[]{}&*!|>'\"#, \n?", max_size=30).map(str.encode))
def test_any_bytes_are_yaml_or_a_value_error(data):
    with suppress(ValueError):
        assert isinstance(parse_yaml(data), dict)


@given(
    st.sampled_from(["severity", "occurrence", "detection"]),
    st.sampled_from([str.upper, str.title, " ".join, "\n".join]),
    st.sampled_from(["", "3. ", "\u200b", "*"]),
    st.sampled_from(["", " (1-10)", ":", " rating", "\n(how bad would it be)"]),
    ODD_TEXTS,
)
def test_headers_mean_the_same_however_dressed(factor, case, before, after, noise):
    spelled_out = len(case(factor)) > len(factor)
    assert meaning(before + case(factor) + ("" if spelled_out else after)).concepts[0] == factor
    assert isinstance(meaning(noise).concepts, tuple)


def test_columns_add_up_and_the_later_name_for_a_role_wins():
    text_file(
        "column: {severity: P, D: R}\nfiles:\n  '*.csv': {column: O=Q}\n  b.csv: {column: {S: T}}",
        "fmea.yaml",
    )
    rows = ("Failure mode,P,Q,R,T", "Leak,2,3,4,9")
    assert ratings(lines(*rows, name="a.csv")) == {"Leak": (2, 3, 4)}
    assert ratings(lines(*rows, name="b.csv")) == {"Leak": (9, 3, 4)}
    assert ratings("b.csv", column="severity=P") == {"Leak": (2, 3, 4)}
