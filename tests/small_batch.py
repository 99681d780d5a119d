"""A batch that is cheap to validate, for tests that sign and verify many times over."""

import shutil
from pathlib import Path

from support import REPO, replace_in

NAME = "batch_sample_valid"
KEPT = REPO / "tests" / "data" / "small" / NAME
REEL_DIR = "sn99123456/00299000017"
FIRST_DIR, SECOND_DIR, THIRD_DIR = (f"{REEL_DIR}/190101{day}01" for day in ("05", "12", "19"))
FIRST, FIRST_SIGNED = f"{FIRST_DIR}/1901010501.xml", f"{FIRST_DIR}/1901010501_1.xml"
SECOND, SECOND_SIGNED = f"{SECOND_DIR}/1901011201.xml", f"{SECOND_DIR}/1901011201_1.xml"
#: An issue that was not digitized.
THIRD, THIRD_SIGNED = f"{THIRD_DIR}/1901011901.xml", f"{THIRD_DIR}/1901011901_1.xml"
MASTER, OCR = f"{FIRST_DIR}/0003.tif", f"{FIRST_DIR}/0003.xml"


def write_small_batch(root):
    """It is kept ready made, as making it needs fonts and an encoder that few computers have."""
    shutil.copytree(KEPT, root, dirs_exist_ok=True)


def mend(path):
    """Change an XML file so that it says the same."""
    path.write_bytes(path.read_bytes() + b"\n")


def drop_entry(batch_file, name):
    lines = batch_file.read_text("utf-8").splitlines(keepends=True)
    assert any(name in line for line in lines)
    batch_file.write_text("".join(line for line in lines if name not in line), "utf-8")


def found(report):
    return [(each.rule, each.path) for each in report.findings]


def errors(report):
    return [(each.rule, each.path) for each in report.findings if each.severity == "error"]


def verdicts(report):
    return {Path(batch.path).name: batch.status for batch in report.batches}


def another(batch, name, lccn):
    """A copy of an unsigned batch that holds only its issue that was not digitized."""
    copy = batch.parent / name
    shutil.copytree(batch / THIRD_DIR, copy / THIRD_DIR.replace("sn99123456", lccn))
    shutil.copy(batch / "batch.xml", copy)
    for entry in ("1901010501", "1901011201", "00299000017.xml"):
        drop_entry(copy / "batch.xml", entry)
    if copy.name.startswith("batch_xx_"):
        replace_in(copy / "batch.xml", f'"{NAME}" awardee="sample"', f'"{copy.name}" awardee="xx"')
    for path in copy.rglob("*.xml"):
        replace_in(path, "sn99123456", lccn, count=-1)
    return copy
