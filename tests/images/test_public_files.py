"""The verdicts of JHOVE, jpylyzer and the DVV on public files."""

import csv

import pytest

from image_files import examined
from ndnp.formats import jp2, jpeg, text, tiff
from support import rules

MODULES = {"tiff": tiff, "jpeg2000": jp2, "jpeg": jpeg, "ascii": text, "utf8": text}


@pytest.mark.parametrize("folder", MODULES)
def test_verdicts_agree(shared, folder):
    with (shared / "formats" / "expected.tsv").open(encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    valid = {r["path"]: r["verdict"] == "valid" for r in rows if r["path"].startswith(f"{folder}/")}
    assert valid
    assert valid == {
        path: examined(MODULES[folder], (shared / "formats" / path).read_bytes()).status == "valid"
        for path in valid
    }


def test_real_service_images_have_no_finding(shared, validate):
    # One batch has stubs of three bytes in the place of its images.
    images = [path for path in (shared / "real").rglob("*.jp2") if path.stat().st_size > 3]
    assert len(images) > 10
    assert rules(validate(*images)) == []
