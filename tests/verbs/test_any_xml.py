"""Whatever is done to a batch's XML, the verbs give findings or a pass, and never raise."""

import copy
import shutil

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from lxml import etree

from support import ESSAY, PRINT_ISSUE, REEL, SECTIONED_ISSUE, TITLE, remove, rules, slow

VALUES = [
    "",
    " ",
    "0",
    "-1",
    "9" * 40,
    "²",
    "a b",
    ".",
    "..",
    "/",
    "%00",
    "digSig",
    "np:page",
    "ocr",
]
EDITS = st.lists(
    st.tuples(
        st.sampled_from(["remove", "repeat", "move", "text", "attribute", "strip"]),
        st.integers(0, 10_000),
        st.integers(0, 10_000),
        st.sampled_from(VALUES),
    ),
    min_size=1,
    max_size=3,
)
SEEDED = settings(
    max_examples=40,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)


def edited(data, edits):
    root = etree.fromstring(data)
    for action, first, second, value in edits:
        elements = list(root.iter(etree.Element))
        element, other = elements[first % len(elements)], elements[second % len(elements)]
        names = sorted(element.attrib)
        if action == "text":
            element.text = value
        elif action == "attribute" and names:
            element.set(names[second % len(names)], value)
        elif action == "strip" and names:
            del element.attrib[names[second % len(names)]]
        elif element is not root and action == "repeat":
            element.addnext(copy.deepcopy(element))
        elif element is not root:
            remove(element)
            if action == "move" and root in (other, *other.iterancestors()):
                other.append(element)
    return etree.tostring(root)


@pytest.mark.parametrize("path", [SECTIONED_ISSUE, *slow("batch.xml", REEL, TITLE, ESSAY)])
def test_what_is_signed_verifies_and_the_rest_has_a_finding(batch, sign, verify, path):
    original = (batch / path).read_bytes()
    sign(batch)

    @SEEDED
    @given(EDITS)
    def check(edits):
        (batch / path).write_bytes(edited(original, edits))
        report = sign(batch / path)
        assert "file.check-failed" not in rules(report)
        assert verify(batch / path).ok == report.ok

    check()


@pytest.mark.parametrize("source", ["batch.xml", PRINT_ISSUE, TITLE])
def test_an_edited_signed_copy_never_verifies(batch, tmp_path, sign, verify, source):
    sign(batch)
    signed = batch / source.replace(".xml", "_1.xml")
    original = shutil.copy(signed, tmp_path / "original").read_bytes()

    @SEEDED
    @given(EDITS)
    def check(edits):
        data = edited(original, edits)
        signed.write_bytes(data)
        report = verify(signed)
        assert "file.check-failed" not in rules(report)
        assert not report.ok or significant(data) == significant(original)

    check()


def significant(data):
    """White space inside the signature itself is the one thing that may change."""
    return b"".join(etree.tostring(etree.fromstring(data), method="c14n").split())
