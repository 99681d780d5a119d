"""The verbs on real deliveries, against what the DVV said of them."""

import csv
import hashlib
import shutil

import pikepdf
import pytest
from lxml import etree
from pikepdf.models.metadata import decode_pdf_date

import ndnp
from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import parse_xml
from official_schemas import oracle
from samples.standin import complete_issue
from signing_kit import keys
from support import flip_bit

BATCHES = ["batch_lc_2005", "batch_mnhi_german_ver01", "batch_nbu_manyissues_ver01"]
BEAVER = "issue_beaver_county_news"
SIGNED = "1916051201_1.xml"


def test_no_error_in_what_the_dvv_accepted(shared, validate):
    real = shared / "real"
    with (real / "expected.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    accepted = {(real / row["path"]).as_posix() for row in rows if row["expected"] == "accepted"}
    in_batches = validate(*(real / name for name in (*BATCHES, BEAVER)))
    alone = validate(*sorted(accepted), without=["master", "service", "derivative", "ocr"])
    assert len(alone.objects) == len(accepted) > 60
    errors = [f for f in in_batches.findings + alone.findings if f.severity == "error"]
    assert [found for found in errors if found.path in accepted] == []


def test_the_dvvs_signed_records_are_valid_too(shared, validate):
    signed = [shared / "real" / BEAVER / SIGNED, shared / "real" / BATCHES[0] / "batch_1.xml"]
    report = validate(*signed, without=["master"])
    records = {item.path for item in report.objects}
    assert [f for f in report.findings if f.path in records and f.severity == "error"] == []


@pytest.fixture(scope="module")
def beaver(shared, tmp_path_factory, executor):
    folder = tmp_path_factory.mktemp("real")
    mets = complete_issue(shared / "real" / BEAVER, folder / "issue")
    key = folder / "key"
    keys("new", "--out", key)
    keys("add", f"{key}.pub", "--trust", folder / "trust.json")
    report = ndnp.sign(mets, key=key, replace=True, executor=executor)
    assert report.ok, report.findings
    return mets.with_name(SIGNED), folder / "trust.json"


@pytest.mark.slow
def test_one_flipped_bit_in_any_file_is_named(beaver, verify):
    signed, trust = beaver
    assert verify(signed, trust=trust).findings == []
    files = sorted(signed.parent.glob("00??.*"))
    assert len(files) == 40
    for path in files:
        flip_bit(path)
        report = verify(signed, trust=trust)
        flip_bit(path)
        assert [(f.rule, f.path) for f in report.findings] == [("fixity.changed", path.name)]


def leaves(root, name):
    """The values in a techMD, by the path that leads to each."""
    [section] = root.xpath("//mets:techMD[@ID=$name]//mets:xmlData", namespaces=NS, name=name)
    return {
        tuple(above.tag for above in (leaf, *leaf.iterancestors())): leaf.text.strip()
        for leaf in section.iter()
        if not len(leaf) and leaf.text and leaf.text.strip()
    }


def test_our_mix_and_premis_hold_what_the_dvv_recorded(shared, beaver):
    signed, _ = beaver
    ours = parse_xml(signed.read_bytes())
    theirs = parse_xml((shared / "real" / BEAVER / SIGNED).read_bytes())
    admid = "string(//mets:file[@ID=$name]/@ADMID)"
    for file in theirs.iterfind(".//mets:file", NS):
        assert ours.xpath(admid, namespaces=NS, name=file.get("ID")) == file.get("ADMID")
        path = signed.with_name(file[0].get(f"{{{NS['xlink']}}}href"))
        for name in file.get("ADMID").split():
            mine = leaves(ours, name)
            own = {
                "messageDigestAlgorithm": "SHA-256",
                "messageDigest": hashlib.sha256(path.read_bytes()).hexdigest(),
                "messageDigestOriginator": "ndnp-py",
            }
            if file.get("USE") == "master":
                own["size"] = str(path.stat().st_size)
            if file.get("USE") == "derivative":
                # The DVV garbles a PDF's date: its month is January in every real file.
                with pikepdf.open(path) as pdf:
                    created = decode_pdf_date(str(pdf.docinfo.CreationDate))
                own["dateCreatedByApplication"] = created.isoformat()
            for place, value in leaves(theirs, name).items():
                assert mine.get(place) == own.get(etree.QName(place[0]).localname, value), name


@pytest.mark.parametrize("version", ["1.7/mets.v1-7.xsd", "1.12.1/mets.xsd"])
def test_signed_mets_is_valid_under_the_official_schema(shared, beaver, batch, sign, version):
    schema = oracle(shared, NS["mets"], f'<include schemaLocation="mets/{version}"/>')
    sign(batch)
    copies = [beaver[0], *(path for path in batch.rglob("*_1.xml") if is_mets(path))]
    assert len(copies) == 8
    for path in copies:
        schema.assertValid(etree.parse(path))


def is_mets(path):
    return etree.parse(path).getroot().tag == f"{{{NS['mets']}}}mets"


def test_the_real_title_and_essay_sign_and_verify(shared, tmp_path, sign, verify):
    for name in ("newspapertitle", "encyclopedia"):
        folder = tmp_path / name
        shutil.copytree(shared / "real" / BATCHES[0] / name, folder, copy_function=shutil.copyfile)
        folder.chmod(0o755)
        assert sign(folder / f"{name}.xml", replace=True).ok
        assert verify(folder / f"{name}.xml").findings == []


def test_an_essay_that_the_dvv_left_unsigned(shared, verify):
    report = verify(shared / "real" / BATCHES[0])
    [essay] = [item for item in report.objects if item.kind == "essay"]
    assert (essay.status, essay.signature.status) == ("unchecked", "unsigned")
    assert [f.rule for f in report.findings if f.path == essay.path] == ["seal.unsigned-essay"]
