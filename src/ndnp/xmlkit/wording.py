"""Puts a schema violation into plain words, under a rule for its kind."""

import re
from collections.abc import Iterable, Sequence
from difflib import get_close_matches

from lxml import etree

from ndnp.findings import Fault
from ndnp.xmlkit.bundled import XSI, outline, split, vocabulary
from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import line_of
from ndnp.xmlkit.syntax import shorten
from ndnp.xmlkit.violations import Violation

_PREFIXES = {uri: prefix for prefix, uri in NS.items()} | {
    XSI.strip("{}"): "xsi",
    "http://www.w3.org/XML/1998/namespace": "xml",
}
_NAME = "a name that starts with a letter and has no spaces or colons"
#: Built-in types, and the named types of our own schemas.
_TYPES = {
    "ID": _NAME,
    "IDREF": "the ID of an element",
    "IDREFS": "one or more IDs, with spaces between",
    "anyURI": "a URL or a path with no stray %, # or brackets",
    "base64Binary": "data in Base64",
    "boolean": "true or false",
    "dateTime": "a date and time such as 2013-01-22T09:30:00",
    "float": "a number",
    "hexBinary": "pairs of hexadecimal digits",
    "int": "a whole number",
    "integer": "a whole number",
    "long": "a whole number",
    "positiveInteger": "a whole number from 1 up",
    "language": "a language code such as eng",
    "Confidence": "a number from 0 to 1",
    "Measure": "a number (before ALTO 2.1, a whole one)",
    "When": "a date such as 2013-01-22, with or without a time such as T09:30:00",
}
#: Values that a pattern describes, by their element or attribute.
_PATTERNS = {
    "leader": "a MARC leader of 24 characters",
    "tag": "a MARC tag: 001 to 009 for a control field, 010 and up for a data field",
    "ind1": "one digit, small letter or space",
    "ind2": "one digit, small letter or space",
    "code": "one letter, digit or punctuation mark",
    "lang": _TYPES["language"],
}
_FACETS = {
    "CVC_MININCLUSIVE_VALID": r"at least \1",
    "CVC_MAXINCLUSIVE_VALID": r"at most \1",
    "CVC_LENGTH_VALID": r"of length \1",
    "CVC_MINLENGTH_VALID": r"of length \1 or more",
    "CVC_MAXLENGTH_VALID": r"of length \1 or less",
    "CVC_AU": r'"\1"',
}
_RULES = {
    "CVC_COMPLEX_TYPE_4": "schema.missing-attribute",
    "CVC_COMPLEX_TYPE_3_2_1": "schema.unexpected-attribute",
    "CVC_COMPLEX_TYPE_3_2_2": "schema.unexpected-attribute",
    "CVC_TYPE_3_1_1": "schema.unexpected-attribute",
    "CVC_COMPLEX_TYPE_2_1": "schema.unexpected-content",
    "CVC_COMPLEX_TYPE_2_2": "schema.unexpected-content",
    "CVC_COMPLEX_TYPE_2_3": "schema.unexpected-content",
    "CVC_TYPE_3_1_2": "schema.unexpected-content",
    "ELEMENT_CONTENT": "schema.unexpected-element",
    "CVC_ELT_1": "schema.wrong-root",
}


def rule_of(violation: Violation) -> str:
    """The kind of a violation, as far as it shows without a look at the document."""
    if violation.detail.startswith("Missing child"):
        return "schema.missing-element"
    if violation.code.endswith("_VALID") or violation.code.startswith(("CVC_DATATYPE", "CVC_AU")):
        return "schema.bad-value"
    return _RULES.get(violation.code, "schema.invalid")


def word(violation: Violation, root: etree._Element, misspelt: str | None = None) -> Fault:
    """`misspelt` is what the element has in place of an attribute that it lacks."""
    element = violation.element(root)
    if element is None:
        return _other(violation, violation.line)
    match rule_of(violation):
        case "schema.missing-element":
            return _missing_element(element, _expected(violation))
        case "schema.unexpected-element":
            return _unexpected_element(element, _expected(violation))
        case "schema.missing-attribute":
            return _missing_attribute(element, violation.lacks or "", misspelt)
        case "schema.unexpected-attribute":
            return _unexpected_attribute(element, violation.attribute or "")
        case "schema.unexpected-content":
            return _unexpected_content(element, violation)
        case "schema.bad-value":
            return _duplicate_id(element, violation, root) or _bad_value(element, violation)
        case "schema.wrong-root":
            return wrong_root(element)
    return _other(violation, line_of(element))


def wrong_root(root: etree._Element) -> Fault:
    namespace, name = split(root.tag)
    found = f"<{shorten(name)}> in {_namespace(namespace)}"
    message = f"The root element is {found}, which begins no document that NDNP uses."
    return Fault("schema.wrong-root", message, line_of(root), found=found)


def misspelling(name: str, candidates: Iterable[str]) -> str | None:
    """The candidate that a name differs from only in case, namespace or a letter or so."""
    folded = {split(candidate)[1].lower(): candidate for candidate in sorted(candidates)}
    close = get_close_matches(split(name)[1][:100].lower(), folded, n=1, cutoff=0.8)
    return folded[close[0]] if close else None


def _missing_element(parent: etree._Element, expected: list[str]) -> Fault:
    wanted = _either([_tag(name) for name in _required(parent, expected) or expected])
    message = f"{_tag(parent.tag)} lacks a child element: it needs {wanted}."
    return Fault("schema.missing-element", message, line_of(parent), expected=wanted)


def _unexpected_element(element: etree._Element, expected: list[str]) -> Fault:
    parent = next(element.iterancestors(), element)
    namespace, name = split(element.tag)
    home = split(parent.tag)[0]
    known = outline(home).elements
    found, inside = _tag(element.tag), _tag(parent.tag)
    wanted = _either([_tag(name) for name in expected]) or f"the end of {inside}"
    if namespace != home:
        message = (
            f"{found} is in {_namespace(namespace)}, but the children of {inside} "
            f"must be in {_namespace(home)}."
        )
    elif known and name not in known:
        meant = misspelling(name, expected) or misspelling(name, known)
        hint = f" Did you mean {_tag(meant)}?" if meant else ""
        message = f"{inside} holds {found}, which is not an element of {vocabulary(home)}.{hint}"
    elif _required(parent, expected):
        # libxml2 notices a missing element only at the one that follows it.
        return _missing_element(parent, expected)
    else:
        message = f"{found} is not allowed at this place in {inside}; expected {wanted}."
    return Fault("schema.unexpected-element", message, line_of(element), None, wanted, found)


def _required(parent: etree._Element, expected: list[str]) -> list[str]:
    """Those of the expected elements that the parent must have, and has nowhere."""
    required = outline(split(parent.tag)[0]).required
    present = {child.tag for child in parent}
    return [tag for tag in expected if split(tag)[1] in required and tag not in present]


def _missing_attribute(element: etree._Element, attribute: str, misspelt: str | None) -> Fault:
    name = _attribute(attribute)
    found = _attribute(misspelt) if misspelt else None
    hint = f" It has {found}, but the name must be written exactly." if found else ""
    message = f"{_tag(element.tag)} lacks the attribute {name}.{hint}"
    return Fault("schema.missing-attribute", message, line_of(element), None, name, found)


def _unexpected_attribute(element: etree._Element, attribute: str) -> Fault:
    name = _attribute(attribute)
    message = f"{_tag(element.tag)} has the attribute {name}, which it may not have."
    return Fault("schema.unexpected-attribute", message, line_of(element), found=name)


def _unexpected_content(element: etree._Element, violation: Violation) -> Fault:
    empty = violation.code == "CVC_COMPLEX_TYPE_2_1"
    if violation.detail.startswith("Character"):
        text = " ".join("".join(element.xpath("text()")).split())
        found = f'the text "{shorten(text)}"' if text else "white space"
        expected = "nothing" if empty else "only elements"
    else:
        found = _tag(next(element.iterchildren(etree.Element), element).tag)
        expected = "nothing" if empty else "only text"
    message = f"{_tag(element.tag)} holds {found}, but may hold {expected}."
    return Fault("schema.unexpected-content", message, line_of(element), None, expected, found)


def _duplicate_id(
    element: etree._Element, violation: Violation, root: etree._Element
) -> Fault | None:
    """libxml2 reports the second use of an ID as if it were no ID at all."""
    if violation.attribute not in {"ID", "id"}:
        return None
    value = element.get(violation.attribute, "").strip()
    if not re.fullmatch(r"[^\W\d][\w.-]*", value):
        return None
    test = "normalize-space(@ID) = $id or normalize-space(@id) = $id"
    first = next(iter(root.xpath(f"descendant-or-self::*[{test}][1]", id=value)), element)
    if first is element:
        return None
    message = (
        f'{_tag(element.tag)} has the ID "{shorten(value)}", which {_tag(first.tag)} '
        f"on line {line_of(first)} has already."
    )
    expected = "an ID of its own"
    return Fault("schema.duplicate-id", message, line_of(element), None, expected, shorten(value))


def _bad_value(element: etree._Element, violation: Violation) -> Fault:
    subject, value = _tag(element.tag), "".join(element.itertext())
    if violation.attribute:
        subject = f"The attribute {_attribute(violation.attribute)} of {subject}"
        value = element.get(violation.attribute, "")
    found, expected = shorten(value), _allowed(violation)
    state = f'is "{found}"' if found else "is empty"
    message = f"{subject} {state}; it must be {expected}."
    return Fault("schema.bad-value", message, line_of(element), None, expected, found)


def _allowed(violation: Violation) -> str:
    detail = violation.detail
    if violation.code == "CVC_ENUMERATION_VALID":
        values = re.findall("'(.*?)'", detail.rpartition("of the set")[2])
        return _either([f'"{value}"' for value in values])
    if violation.code == "CVC_PATTERN_VALID":
        name = split(violation.attribute or violation.tag)[1]
        return _PATTERNS.get(name, "of the form that the schema gives")
    last = re.search(r"'([^']*)'\)?\.$", detail)
    if last and violation.code in _FACETS:
        return last.expand(_FACETS[violation.code])
    kind = re.split("[:}]", last[1])[-1] if last else ""
    return _TYPES.get(kind, "a value of the type that the schema gives")


def _other(violation: Violation, line: int | None) -> Fault:
    detail = shorten(re.sub(r"\{[^{}']*\}", "", violation.detail), 300)
    return Fault("schema.invalid", f"{_tag(violation.tag)} breaks the schema: {detail}", line)


def _expected(violation: Violation) -> list[str]:
    listed = re.search(r"Expected is (?:one of )?\( (.*) \)", violation.detail)
    return listed[1].split(", ") if listed else []


def _either(choices: Sequence[str]) -> str:
    unique = list(dict.fromkeys(choices))
    return " or ".join(filter(None, [", ".join(unique[:-1]), *unique[-1:]]))


def _tag(tag: object) -> str:
    name = split(tag)[1]
    return "an element of another vocabulary" if name.endswith("*") else f"<{shorten(name)}>"


def _attribute(attribute: str) -> str:
    namespace, name = split(attribute)
    if namespace in _PREFIXES:
        return f"{_PREFIXES[namespace]}:{shorten(name)}"
    return f"{shorten(name)} (in {_namespace(namespace)})" if namespace else shorten(name)


def _namespace(namespace: str) -> str:
    return f"the namespace {shorten(namespace, 100)}" if namespace else "no namespace"
