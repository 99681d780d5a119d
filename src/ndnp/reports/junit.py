"""The report for a CI server: a test case for each object, and for each file with findings."""

import itertools

from lxml import etree

from ndnp.findings import Finding, Report
from ndnp.reports.plain import visible


def render_junit(report: Report) -> bytes:
    by_path = itertools.groupby(report.findings, key=lambda found: found.path)
    findings = {path: list(members) for path, members in by_path}
    objects = {item.path: item for item in report.objects}
    root = etree.Element("testsuites", name=f"ndnp {report.command}")
    suite = etree.SubElement(root, "testsuite", name=f"ndnp {report.command}")
    for path in objects | findings:
        item, own = objects.get(path), findings.get(path, [])
        kind = item.kind if item else "file"
        case = etree.SubElement(suite, "testcase", classname=kind, name=visible(path))
        if failures := [found for found in own if found.fails(report.strict)]:
            first = failures[0]
            failure = etree.SubElement(case, "failure", type=first.rule)
            failure.set("message", visible(first.message))
            failure.text = _listed(failures)
        elif item and item.status == "invalid" and not report.ok:
            etree.SubElement(case, "failure", type="invalid", message="One of its files fails.")
        elif item and item.status == "unchecked":
            etree.SubElement(case, "skipped", message="It was not checked.")
        if others := [found for found in own if not found.fails(report.strict)]:
            etree.SubElement(case, "system-out").text = _listed(others)
    for element in (root, suite):
        element.set("tests", str(len(suite)))
        element.set("failures", str(len(suite.findall("*/failure"))))
        element.set("errors", "0")
    suite.set("skipped", str(len(suite.findall("*/skipped"))))
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def _listed(findings: list[Finding]) -> str:
    return "\n".join(
        visible(
            f"{found.severity} {found.rule}{f' line {found.line}' if found.line else ''}: "
            f"{found.message} {found.exemption or found.fix or ''}".strip()
        )
        for found in findings
    )
