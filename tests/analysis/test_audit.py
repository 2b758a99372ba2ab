import pytest
from sheets import FLAT, SAMPLES, lines

from fmea_cli.analysis.audit.ranking import transitivity_breaches
from fmea_cli.methods.scorer import Score


def breaches(done):
    return [(breach["principle"], breach["items"]) for breach in done.json["violations"]]


def test_the_fuzzy_rpn_of_guimaraes_and_lapa_breaks_pareto_optimality(fmea):
    done = fmea("audit", SAMPLES / "guimaraes.xlsx", "-m", "given", "-f", "json")
    assert (done.code, breaches(done)) == (1, [("pareto", ["F1", "F5"]), ("pareto", ["F1", "F6"])])
    assert fmea("audit", SAMPLES / "guimaraes.xlsx").code == 0


def test_er_is_not_monotone(fmea):
    done = fmea("audit", "-m", "er", "-f", "json")
    assert (done.code, len(breaches(done))) == (1, 12)
    assert breaches(done)[0] == ("monotonicity", ["(1, 2, 10)", "(2, 2, 10)"])
    assert breaches(fmea("audit", lines(FLAT, "A,a,1,2,10", "B,b,2,2,10"), "-m", "er", "-f", "json")) == [
        ("pareto", ["B", "A"])
    ]


def test_minimax_regret_is_not_independent(fmea):
    sheet = lines("ID,Score", "A,4-9", "B,5-6", "C,1-10")
    done = fmea("audit", sheet, "-m", "given", "--order", "minimax-regret", "-f", "json")
    assert (done.code, breaches(done)) == (1, [("independence", ["A", "B", "C"])])
    assert fmea("audit", sheet, "-m", "given").code == 0
    assert fmea("audit", "-m", "rpn", "--order", "minimax-regret").code == 1


@pytest.mark.parametrize(
    ("method", "is_strong"), [("rpn", True), ("mixture", True), ("rpc", False), ("ap", False)]
)
def test_the_other_methods_are_monotone(fmea, method, is_strong):
    assert fmea("audit", "-m", method).code == 0
    assert fmea("audit", "-m", method, "--strong").code == (not is_strong)


def test_a_boundary_condition(fmea):
    done = fmea("audit", "-m", "rpc", "--importance", "S=5,O=5,D=5")
    assert done.code == 1
    assert "(1, 1, 1) scores L6" in done.out


def test_a_cycle_is_found():
    names = {Score(n, n): [name] for n, name in enumerate("ABC")}
    [breach] = transitivity_breaches(names, lambda a, b: (0, 1, -1)[(a.low - b.low) % 3])
    assert sorted(breach.items) == ["A", "B", "C"]
