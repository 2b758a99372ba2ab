"""Quotation marks in CSV: real ones keep their cells whole, and stray ones swallow no row."""

import csv
import random

import pytest
from sheets import lines, refused

from fmea_cli.reading.formats.detect import read_grids

HEADER = "Part,Failure mode,S,Cause,O,Notes"


def grid(*rows):
    return read_grids(lines(*rows), None)[0][0]


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize(
    "rows",
    [
        ["Fan,Stalls,6,Dust,2,a", '",Rattles,3,Wear,4,b', '",Hums,2,Age,5,c'],
        ["Fan,Stalls,6,Dust,2,a", '",Rattles,3,Wear,4,b', "Duct,Splits,2,Age,5,c"],
        ["Fan,Stalls,6,Dust,2,a", '",",3,Wear,4,b', '",",",Age,5,c', '",Hums,2,",5,"'],
        ["Fan,Stalls,6,Dust,2,a", 'Fan,Rattles,3,Wear,4,"', '",Hums,2,Age,5,c'],
        ["Fan,Stalls,6,Dust,2,a", 'Fan,Rattles,3,Wear,4,"', 'Fan,Hums,2,Age,5,"'],
        ["Fan,Stalls,6,Dust,2,a", 'Fan,Rattles,3,Wear,4,"'],
        ["Fan,Stalls,high,Dust,low,a", '",Rattles,low,Wear,low,b', '",Hums,low,Age,high,c'],
        ['Fan,"Stalls,6,Dust,2,a', "Fan,Rattles,3,Wear,4,b", "Duct,Splits,2,Age,5,c"],
        ['Fan,"Stalls,6,Dust,2,a', 'Duct,4" bend splits,2,Age,5,c'],
        ['Duct 4",Splits,2,Age,5,c', 'Duct 6",Sags,3,Heat,1,d'],
    ],
)
def test_ditto_marks_inches_and_open_quotes_are_text(rows, separator):
    found = grid(*(row.replace(",", separator) for row in (HEADER, *rows)))
    assert found.rows[1:] == [row.split(",") for row in rows]
    assert not found.lines


def test_real_quotes_beside_a_stray_one():
    found = grid(
        HEADER,
        'Fan,"Stalls,6,Dust,2,a',
        'Fan,"Hums, whines",2,"Age\nHeat",5,c',
        'Fan,"Shakes, slowly",1,x,1,d',
    )
    assert [row[1] for row in found.rows[1:]] == ['"Stalls', "Hums, whines", "Shakes, slowly"]


@pytest.mark.parametrize(
    "rows",
    [
        ['Fan,Stalls,6,"Dust,2,a', 'Duct,Splits,2,Gap of 1",5,c'],
        ['Fan,Stalls,6,"Dust,2', "Fan,Hums,3,Wear,4", 'Duct,Splits,2,Gap of 1",5'],
        ['Fan,Stalls,6,Dust,2,"see log', 'Duct 4",Splits,2,Age,5,c'],
        ['Fan,Stalls,high,"Dust,low,a', 'Duct,Splits,low,Gap of 1",low,c'],
        ['"Cooling', "Fan,Hums,3,Wear,4,b", 'Duct 4",Splits,2,Age,5,c'],
    ],
)
def test_rows_that_could_be_one_cell_are_refused(rows):
    [fault] = refused(lines(HEADER, "Belt,Slips,4,Oil,3,z", *rows))
    assert (fault.code, fault.message[:6]) == ("shifted-fields", "row 3 ")


@pytest.mark.parametrize("separator", ",;\t")
def test_what_a_spreadsheet_writes_is_read_as_it_was(separator):
    chance = random.Random(4)
    pieces = [
        "dust",
        "wear, age",
        "a, b, c",
        "\n",
        "\n",
        '2" gap',
        '"O" ring',
        "steps 1, 2",
        "x; y; z",
        "15 mm",
    ]

    def text():
        return " ".join(chance.choices(pieces, k=chance.randint(1, 6))).strip(" ")

    rows = [HEADER.split(",")]
    rows += [["Fan", text(), str(chance.randint(1, 9)), text(), "2", text()] for _ in range(300)]
    with open("sheet.csv", "w", newline="") as stream:
        csv.writer(stream, delimiter=separator).writerows(rows)
    assert read_grids("sheet.csv", None)[0][0].rows == rows


def test_each_record_knows_its_line():
    assert grid(HEADER, 'Fan,"Stalls\nand\nburns",6,Dust,2,a', "Fan,Hums,3,Wear,4,b").lines == {3: 5}
    assert grid("sep=,", HEADER, "Fan,Hums,3,Wear,4,b").lines == {1: 2, 2: 3}
    assert grid("sep=,", HEADER, 'Fan,"a\nb",3,Wear,4,b', "x,y").lines == {1: 2, 2: 3, 3: 5}
