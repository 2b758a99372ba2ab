"""A random FMEA, rendered in a random layout, reads back as the same trees."""

import csv
import random
from pathlib import Path

import pytest
from openpyxl.utils import get_column_letter
from sheets import ods, workbook, xls

import fmea_cli
from fmea_cli.model.tree import leaves

ROLES = ("id", "item", "mode", "effect", "severity", "cause", "occurrence", "control", "detection")
BRANCHES = {"severity": "effect", "occurrence": "cause", "detection": "control"}
LANGUAGES = [
    "ID|Item|Failure mode|Effect|Severity|Cause|Occurrence|Current controls|Detection",
    "Ref|Process step|Potential Failure Mode|Potential Effect(s)|SEV|Potential Cause(s)|OCC|Detection "
    "method|DET",
    "ID|Bauteil|Fehlerart|Fehlerfolge|B|Fehlerursache|A|Entdeckungsmaßnahme|E",
    "Réf|Composant|Mode de défaillance|Effet|G|Cause|F|Contrôle|D",
    "Código|Componente|Modo de fallo|Efecto|Gravedad|Causa|Ocurrencia|Controles actuales|Detección",
    "ID|Processo|Modo de falha|Efeito|Severidade|Causa|Ocorrência|Controles|Detecção",
    "Codice|Componente|Modo di guasto|Effetto|Gravità|Causa|Probabilità|Controlli|Rilevabilità",
    "ID|Proces|Rodzaj wady|Skutek|Znaczenie|Przyczyna|Występowanie|Kontrola|Wykrywalność",
    "编号|项目|失效模式|失效后果|严重度|失效原因|频度|现行控制|探测度",
    "ID|部品|故障モード|故障の影響|影響度|故障の原因|発生度|現行管理|検出度",
    "ID|부품|고장형태|고장영향|심각도|고장원인|발생도|예방관리|검출도",
]


def random_modes(chance):
    def branch(name):
        return [
            (f"{name} {chance.randint(100, 999)}{'abc'[leaf]}", chance.choice([None, *range(1, 11)]))
            for leaf in range(chance.randint(1, 3))
        ]

    modes = {
        f"F{number}": {
            "item": f"Unit {number // 3}",
            "mode": f"Trouble {number}",
            **{factor: branch("Text") for factor in BRANCHES},
        }
        for number in range(chance.randint(1, 8))
    }
    modes["F0"]["severity"][0] = ("Text 1", 9)
    return modes


def render(modes, chance, can_merge):
    roles = chance.sample(ROLES, len(ROLES)) if chance.random() < 0.5 else ROLES
    words = dict(zip(ROLES, chance.choice(LANGUAGES).split("|"), strict=True))
    rows = chance.choice(
        [[], [["Pump study"], []], [["FMEA"], ["Revision:", 3], ["Prepared by:", "the team"]]]
    )
    rows, merges = [*rows, [words[role] for role in roles]], []
    style = chance.choice(["blank", "repeat", "merge"] if can_merge else ["blank", "repeat"])
    for name, mode in modes.items():
        height = max(len(mode[factor]) for factor in BRANCHES)
        for line in range(height):
            row = (
                {"id": name, "item": mode["item"], "mode": mode["mode"]}
                if not line or style == "repeat"
                else {}
            )
            for factor, text in BRANCHES.items():
                row[text], row[factor] = [*mode[factor], (None, None), (None, None)][line]
            rows.append([row.get(role) for role in roles])
        for role in ROLES[:3] if style == "merge" and height > 1 else ():
            letter = get_column_letter(roles.index(role) + 1)
            merges.append(f"{letter}{len(rows) - height + 1}:{letter}{len(rows)}")
    return rows, merges


def write_text(rows, chance):
    if chance.random() < 0.3:
        top = next(at for at, row in enumerate(rows) if len(row) == len(ROLES))
        table = ["| " + " | ".join(str(cell or "") for cell in row) + " |" for row in rows[top:]]
        Path("sheet.md").write_text(
            "\n".join(["# FMEA", "", table[0], "|---" * 9 + "|", *table[1:]]), "utf-8"
        )
        return "sheet.md"
    with open(
        "sheet.csv", "w", newline="", encoding=chance.choice(["utf-8", "utf-8-sig", "utf-16"])
    ) as stream:
        csv.writer(stream, delimiter=chance.choice(",;\t")).writerows(rows)
    return "sheet.csv"


@pytest.mark.parametrize("seed", range(80))
def test_the_same_trees_come_back(seed):
    chance = random.Random(seed)
    modes, write = random_modes(chance), chance.choice([workbook, xls, ods, None, None])
    rows, merges = render(modes, chance, can_merge=bool(write))
    found = {}
    for mode in fmea_cli.load(write(rows, merges=merges) if write else write_text(rows, chance)).modes:
        [part] = mode.parts
        found[mode.id] = {"item": mode.item, "mode": mode.mode} | {
            factor: [
                (leaf.text, None if leaf.rating.imputed else leaf.rating.expected.low)
                for leaf in leaves(part, branch)
                # A cause with no control beside it may add a missing leaf.
                if leaf.text or (factor, leaf.rating.imputed) != ("detection", True)
            ]
            for factor, branch in part.table.branches.items()
        }
    assert found == modes
