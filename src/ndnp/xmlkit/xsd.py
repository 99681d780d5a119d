"""Checks a document against the schema of its root's namespace."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from lxml import etree

from ndnp import limits
from ndnp.findings import Fault, Severity
from ndnp.xmlkit import bundled
from ndnp.xmlkit.bundled import split
from ndnp.xmlkit.official import check_folder, official_violations
from ndnp.xmlkit.parse import line_of, text_of
from ndnp.xmlkit.violations import Place, Violation, violations
from ndnp.xmlkit.wording import misspelling, rule_of, word, wrong_root

__all__ = ["check_folder", "check_schema", "crowded_elements"]


def check_schema(root: etree._Element, official: Path | None = None) -> list[Fault]:
    """The faults of a batch file, METS, MODS, MARCXML or ALTO that `parse_xml` has read.

    The schemas in the folder `official` are applied as well as ours.
    """
    text = text_of(root)
    faults = [text.doubt] if text and text.doubt else []
    if not bundled.has_schema(root):
        return [*faults, wrong_root(root)]
    if crowded := crowded_elements(root):
        message = f"An element has more than {limits.XML_CHILDREN:,} children."
        return [*faults, Fault("xml.too-complex", message, line_of(crowded[0]))]
    if bundled.is_alto(root):
        version, found = _alto_violations(root)
        faults += _misstated_version(root, version)
    else:
        found = violations(bundled.schema(split(root.tag)[0]), root)
    found = [each for each in found if not _names_foreign_type(each)]
    if official:
        places = {each.place for each in found}
        found += [each for each in official_violations(root, official) if each.place not in places]
    return faults + _worded(found, root)


def crowded_elements(root: etree._Element) -> list[etree._Element]:
    """The elements that have too many children."""
    text = text_of(root)
    # No element takes fewer than four bytes, or does without a bracket.
    most = limits.XML_CHILDREN
    if text and (len(text.data) < 4 * most or text.data.count(b"<") <= most):
        return []
    return list(root.xpath(f"descendant-or-self::*[*[{most + 1}]]"))


def _alto_violations(root: etree._Element) -> tuple[str, list[Violation]]:
    """The first version that accepts the file; failing that, the likeliest and what it finds."""
    outcomes = []
    for version in bundled.alto_versions(root):
        found = violations(bundled.alto_schema(split(root.tag)[0], version), root)
        if not found:
            return version, []
        outcomes.append((version, found))
    return outcomes[0]


def _misstated_version(root: etree._Element, version: str) -> Iterator[Fault]:
    stated = bundled.stated_alto_version(root)
    if stated and stated != version:
        first = violations(bundled.alto_schema(split(root.tag)[0], stated), root)[0]
        cause = word(first, root)
        yield Fault(
            "schema.other-version",
            f"The file says that it is ALTO {stated}, but is valid only as ALTO {version}. "
            f"Under {stated}: {cause.message}",
            line=cause.line,
            expected=stated,
            found=version,
            severity=Severity.WARNING,
        )


def _names_foreign_type(violation: Violation) -> bool:
    """Wrapped PREMIS names its types by `xsi:type`, which only its own schema can look up."""
    is_foreign = not bundled.is_known(split(violation.tag)[0])
    return is_foreign and violation.code in {"CVC_ELT_4_2", "CVC_TYPE_1"}


def _worded(found: list[Violation], root: etree._Element) -> list[Fault]:
    """One fault for each cause, and no more than the limit for each rule."""
    misspelt = _misspelt_attributes(found)
    seen: set[tuple[Place, str]] = {
        ((path, name), "schema.unexpected-attribute") for (path, _), name in misspelt.items()
    }
    faults, repeats = [], Counter[str]()
    for each in found:
        rule = rule_of(each)
        if (each.place, rule) not in seen and repeats[rule] < limits.REPEATS:
            seen.add((each.place, rule))
            repeats[rule] += 1
            faults.append(word(each, root, misspelt.get(each.place)))
    return faults


def _misspelt_attributes(found: list[Violation]) -> dict[Place, str]:
    """For an attribute that is missing, the stray one on the same element that was meant as it."""
    strays: dict[str, list[str]] = {}
    for each in found:
        if each.attribute and rule_of(each) == "schema.unexpected-attribute":
            strays.setdefault(each.path, []).append(each.attribute)
    closest = cache(misspelling)
    return {
        each.place: name
        for each in found
        if each.lacks and (name := closest(each.lacks, tuple(strays.get(each.path, ()))))
    }
