"""The HTML report, in a real browser."""

import json
import os
import shutil
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By
from sheets import FLAT, SAMPLES, lines

QUIET = (
    "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync", "--window-size=1366,900",
)  # fmt: skip
FIRST_TABLE = "document.querySelector('.listing table').tBodies"


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    driver = shutil.which("chromedriver")
    if not (program and driver):
        (pytest.fail if os.environ.get("FMEA_NEEDS_BROWSER") else pytest.skip)(
            "needs Chromium and chromedriver on PATH"
        )
    options = webdriver.ChromeOptions()
    options.binary_location = program
    # Chromium will not start as root with its sandbox on.
    for flag in QUIET + (("--no-sandbox",) if os.geteuid() == 0 else ()):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as started:
        yield started


@pytest.fixture
def report(fmea, browser):
    """Opens a command's report. Afterwards the page must have logged nothing and fetched nothing."""
    address = Path("report.html").resolve().as_uri()

    def open_report(*arguments):
        assert fmea(*arguments, "-o", "report.html").code == 0
        browser.get("about:blank")
        browser.get_log("performance")
        browser.get(address)
        return browser

    yield open_report
    assert browser.get_log("browser") == []
    events = [json.loads(entry["message"])["message"] for entry in browser.get_log("performance")]
    urls = {
        event["params"]["request"]["url"]
        for event in events
        if event["method"] == "Network.requestWillBeSent"
    }
    assert {url for url in urls if not url.startswith(("data:", "chrome"))} == {address}


def column(page, at):
    return page.execute_script(
        f"return [...{FIRST_TABLE}].filter(b => !b.hidden).map(b => b.rows[0].cells[{at}].textContent)"
    )


def headings(page):
    return [heading.get_attribute("textContent") for heading in page.find_elements(By.TAG_NAME, "h2")]


def click(page, header):
    page.find_element(By.XPATH, f"//th/button[.='{header}']").click()


def test_sorting_filtering_and_opening_a_tree(report):
    page = report("rank", SAMPLES / "murray.xlsx")
    assert headings(page) == [
        "Is it acceptable?",
        "Is it getting better?",
        "What is worst? The top 5 of 27 rated failure modes",
        "The highest risks",
        "Risk by item",
        "Severity by occurrence",
        "Ranking",
        "What to rate next",
    ]
    click(page, "ID")
    assert column(page, 1) == [f"F{number}" for number in range(1, 28)]
    click(page, "Score")
    assert column(page, 8)[0] == "3"
    click(page, "Score")
    assert column(page, 8)[:3] == ["4–100", "4–100", "48"]
    page.find_element(By.CSS_SELECTOR, "input").send_keys("PROBE false")
    assert column(page, 1) == ["F23"]
    row = page.find_element(By.CSS_SELECTOR, ".listing tbody:not([hidden])")
    assert "G24" not in row.text
    row.find_element(By.CLASS_NAME, "opener").click()
    assert "missing, so 1–5 (G24)" in row.text


def test_text_stays_text(report):
    text = "</title></script><img src=x onerror=alert(1)>{{7*7}}"
    page = report("rank", lines(FLAT, f"<i>,{text},7,,3", "B,\x01&amp;,1,1,1"))
    assert column(page, 3) == [text, "\\x01&amp;"]
    assert page.find_elements(By.TAG_NAME, "img") == []


def test_a_diff_has_a_slope_chart(report):
    page = report("diff", SAMPLES / "welding.csv", "--after-actions")
    assert headings(page)[0] == "Who moves"
    assert len(page.find_elements(By.CLASS_NAME, "slope")) == 10


def test_a_batch_has_each_worksheet(report):
    assert (
        headings(report("batch", *SAMPLES.glob("c*.csv"))).count("Ranking")
        == len([*SAMPLES.glob("c*.csv")])
        > 1
    )


@pytest.mark.parametrize("command", ["rank", "diff"])
@pytest.mark.parametrize("size", [1, 300])
def test_no_label_of_a_chart_overlaps_another_or_leaves_it(report, command, size):
    rows = (
        f"F{n},A rather long name for failure mode number {n},{n % 9 + 2},{n * 7 % 11 or ''},{n % 7 + 1}"
        for n in range(size)
    )
    page = report(command, lines(FLAT, *rows))
    clashes = page.execute_script("""
        return [...document.querySelectorAll('figure svg')].flatMap(svg => {
            const frame = svg.getBoundingClientRect(), texts = [...svg.querySelectorAll('text')];
            const boxes = texts.map(text => text.getBoundingClientRect());
            return texts.filter((_, i) => boxes[i].left < frame.left - 1 || boxes[i].right > frame.right + 1
                || boxes.slice(0, i).some(b =>
                    Math.min(b.right, boxes[i].right) - Math.max(b.left, boxes[i].left) > 2
                    && Math.min(b.bottom, boxes[i].bottom) - Math.max(b.top, boxes[i].top) > 2)
            ).map(text => text.textContent);
        })""")
    assert clashes == []


def test_the_first_screen_fits_a_laptop_however_long_the_texts(report):
    text = "the sealing face of the lower housing " * 12
    rows = (f"{text},Leak {n},{text},8,{text},{n},{text},5,{text}" for n in range(1, 9))
    page = report("rank", lines("Item,Failure mode,Effect,S,Cause,O,Control,D,Action", *rows))
    assert page.find_element(By.ID, "details").location["y"] < 768
