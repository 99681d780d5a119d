"""What many tests need: the sample batch's places, outside tools, and small edits."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from lxml import etree

from ndnp.xmlkit.names import NS

REPO = Path(__file__).resolve().parents[1]
SAMPLE = REPO / "sample_batches" / "batch_sample_valid"
FAULTY_SAMPLE = REPO / "sample_batches" / "batch_sample_faulty"

REEL_DIR = "sn99123456/00299000017"
REEL = f"{REEL_DIR}/00299000017.xml"
ISSUE_DIR = f"{REEL_DIR}/1901010501"
ISSUE = f"{ISSUE_DIR}/1901010501.xml"
#: The first page of ISSUE, without its extension.
PAGE = f"{ISSUE_DIR}/0003"
SECTIONED_ISSUE = f"{REEL_DIR}/1901011201/1901011201.xml"
MISSING_ISSUE = f"{REEL_DIR}/1901011901/1901011901.xml"
PRINT_ISSUE = "sn99123456/print/1901012601/1901012601.xml"
TITLE = "sn99123456/title.xml"
ESSAY = "sn99123456/essay.xml"


def unavailable(reason):
    """Skip the test; under CI, where everything must be there, fail it."""
    if os.environ.get("CI") == "true":
        pytest.fail(reason)
    pytest.skip(reason)


def tool(name):
    if sys.platform == "win32" and not shutil.which(name):
        pytest.skip(f"{name} is not installed, and CI has it only for Linux")
    return shutil.which(name) or unavailable(f"{name} is not installed")


def slow(*cases):
    """The cases of a parametrized test that only CI runs."""
    values = (case if isinstance(case, tuple) else (case,) for case in cases)
    return [pytest.param(*each, marks=pytest.mark.slow) for each in values]


def rules(report):
    """The rule id of every finding."""
    return sorted(finding.rule for finding in report.findings)


def run_ndnp(*arguments, **options):
    command = [sys.executable, "-m", "ndnp", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300, **options)


def replace_in(path, old, new, count=1):
    old, new = (text.encode() if isinstance(text, str) else text for text in (old, new))
    data = path.read_bytes()
    assert old in data, f"{old!r} is not in {path.name}"
    path.write_bytes(data.replace(old, new, count))


def edit_xml(path, xpath, change):
    """Call `change` on the first element that the XPath selects, and save the file."""
    tree = etree.parse(path)
    change(tree.xpath(xpath, namespaces=NS)[0])
    tree.write(path, encoding="UTF-8", xml_declaration=True)


def remove(element):
    element.getparent().remove(element)


def flip_bit(path, offset=None):
    data = bytearray(path.read_bytes())
    data[len(data) // 2 if offset is None else offset] ^= 1
    path.write_bytes(data)
