"""JUnit XML: a suite for each worksheet, and a case for each finding that fails."""

from collections import Counter
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from fmea_cli.analysis.gate.verdict import FileResult, Status
from fmea_cli.output.formats.findings import describe
from fmea_cli.output.plain_text import one_line
from fmea_cli.output.views.batch import CheckView, is_shown


def render(view: CheckView) -> str:
    root = Element("testsuites", name="fmea")
    status: Status = "error" if view.run.exit_code == 2 else "failed"
    general = [FileResult("fmea", status, tuple(view.general))] if view.general else []
    root.extend(map(_suite, [*view.results, *general]))
    _count(root, ("failures", "errors"))
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'


def _suite(result: FileResult) -> Element:
    file = one_line(result.file)
    suite = Element("testsuite", name=file, time="0")
    if result.modes is not None:
        properties = SubElement(suite, "properties")
        SubElement(properties, "property", name="limits", value=one_line(", ".join(result.limits) or "none"))
        SubElement(properties, "property", name="modes", value=str(result.modes))
    names: Counter[str] = Counter()
    for found in result.diagnostics:
        if found.level == "error":
            name = one_line(" ".join(filter(None, (found.code, found.sheet, found.cell))))
            # GitLab merges cases of one name.
            names[name] += 1
            name += f" ({names[name]})" * (names[name] > 1)
            case = SubElement(suite, "testcase", name=name, classname=file, time="0")
            kind = "error" if result.status == "error" else "failure"
            fault = SubElement(case, kind, message=one_line(found.message), type=found.code)
            fault.text = one_line(str(found))
    if suite.find("testcase") is None:
        case = SubElement(suite, "testcase", name="check", classname=file, time="0")
        if result.status == "skipped":
            SubElement(case, "skipped")
    if remarks := [found for found in result.diagnostics if found.level != "error" and is_shown(found)]:
        SubElement(suite, "system-out").text = "\n".join(map(describe, remarks))
    _count(suite, ("failures", "errors", "skipped"))
    return suite


def _count(element: Element, attributes: tuple[str, ...]) -> None:
    element.set("tests", str(len(element.findall(".//testcase"))))
    for attribute in attributes:
        element.set(attribute, str(len(element.findall(f".//{attribute.removesuffix('s')}"))))
