import shutil
import tomllib

import pytest

from samples.batches import write_records
from samples.model import make_issue
from support import ISSUE_DIR, REPO, SAMPLE

REAL_PAGES = {
    "utah": "issue_beaver_county_news/0005",
    "minnesota": "batch_mnhi_german_ver01/data/sn83045350/00295876384/1878010301/0017",
}
WATCHED = {
    rule
    for name in ("ocr", "collation", "pixels")
    for rule in tomllib.loads((REPO / f"profiles/ndnp/{name}.toml").read_text("utf-8"))["rules"]
}


@pytest.fixture
def oddities(validate):
    """Validate, and keep what the rules on damage, OCR and collation find."""

    def oddities(path, **options):
        report = validate(path, without="tiff,jp2,pdf,alto", **options)
        assert "file.check-failed" not in {found.rule for found in report.findings}
        return [found for found in report.findings if found.rule in WATCHED]

    return oddities


@pytest.fixture
def one_page(request, tmp_path):
    """Makes an issue of one page from the sample or a real one. Gives its METS and the stem."""

    def one_page(source, *endings):
        issue = make_issue("1901-01-05", 3, 2)
        write_records(tmp_path, [issue])
        mets = tmp_path / issue.path
        if source == "sample":
            stem = SAMPLE / ISSUE_DIR / "0004"
        else:
            stem = request.getfixturevalue("shared") / "real" / REAL_PAGES[source]
        for ending in endings:
            shutil.copyfile(stem.with_suffix(ending), mets.with_name(f"0004{ending}"))
        return mets, mets.with_name("0004")

    return one_page
