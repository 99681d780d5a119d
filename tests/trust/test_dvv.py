import csv
import subprocess
import sys
from base64 import b64decode

import pytest

from ndnp.trust.signature import check_signature
from ndnp.trust.store import load_trust
from support import rules

BEAVER = "real/issue_beaver_county_news/1916051201_1.xml"


def table(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def test_the_built_in_list_is_the_librarys(shared):
    trust = load_trust(None)
    assert {
        name: (key.der, "discredited" if trust.revocation(name) else "trusted")
        for name, key in trust.keys.items()
    } == {
        row["name"]: (b64decode(row["public_key_der_base64"]), row["status"])
        for row in table(shared / "dvv/public-keys.tsv")
    }


@pytest.mark.filterwarnings("error")
def test_every_real_signature_gets_the_librarys_verdict(shared):
    rows = [row for row in table(shared / "real/expected.tsv") if row["kind"] == "signature"]
    assert {row["expected"] for row in rows} == {"good", "altered"}
    for row in rows:
        found = check_signature((shared / "real" / row["path"]).read_bytes(), load_trust(None))
        signature = found.signature
        assert (signature.status, signature.key) == (row["expected"], row["dvv_version"]), row
        assert signature.legacy


def test_no_dsa_library_is_needed(shared):
    script = """
import pathlib, sys
sys.modules["cryptography"] = sys.modules["signxml"] = None
from ndnp.trust.signature import check_signature
from ndnp.trust.store import load_trust
print(check_signature(pathlib.Path(sys.argv[1]).read_bytes(), load_trust(None)).signature.status)
"""
    said = subprocess.check_output([sys.executable, "-c", script, shared / BEAVER], text=True)
    assert said.strip() == "good"


def test_a_receiver_can_turn_them_off(shared):
    check = check_signature((shared / BEAVER).read_bytes(), load_trust(None), legacy=False)
    assert (check.fault.rule, check.signature.status) == ("signature.legacy-refused", "unknown-key")


VALUE = b"BRLWOJYzAtm9OapyDz+bu6cDzGOEHBYj23OCryZdaUgUDXdRlUJS6g=="
EDITS = {
    "comment between elements": (b"</metsHdr>", b"</metsHdr><!-- note -->", "good"),
    "the key it carries": (b"/X9TgR11", b"AAAAAAAA", "good"),
    "content": (b">1916-05-12<", b">1916-05-13<", "altered"),
    "comment in a value": (b">1916-05-12<", b">1916-05-1<!---->2<", "altered"),
    "instruction in a value": (b">1916-05-12<", b">1916-05-1<?a?>2<", "altered"),
    "another version's name": (b">NDNP.3.13<", b">NDNP.3.14<", "altered"),
    "a discredited name": (b">NDNP.3.13<", b">NDNP.1.0<", "revoked"),
    "an unknown name": (b">NDNP.3.13<", b">NDNP.9.9<", "unknown-key"),
    "zeros": (VALUE, b"A" * 54 + b"==", "altered"),
    "not base64": (VALUE, "é".encode(), "altered"),
    "an object": (b"</Signature>", b"<Object/></Signature>", "altered"),
    "MODS in KeyInfo": (b"</KeyInfo>", b"<mods:dateIssued/></KeyInfo>", "altered"),
    "a relative namespace": (b"<metsHdr ", b'<metsHdr xmlns:a="a" ', "altered"),
}


@pytest.mark.parametrize(("old", "new", "status"), EDITS.values(), ids=EDITS)
def test_edits(shared, old, new, status):
    data = (shared / BEAVER).read_bytes()
    assert old in data
    assert check_signature(data.replace(old, new, 1), load_trust(None)).signature.status == status


@pytest.mark.parametrize(
    "given",
    [
        "batch_lc_2005",
        "batch_mnhi_german_ver01",
        "batch_nbu_manyissues_ver01",
        BEAVER.removeprefix("real/"),
    ],
)
def test_verify_gives_each_verdict_on_signatures_and_files(shared, verify, given):
    report = verify(shared / "real" / given, without=["master", "service"])
    folder = given.partition("/")[0]
    signatures = {each.path: each.signature.status for each in report.objects}
    errors = {each.path: each.rule for each in report.findings if each.severity == "error"}
    rows = [row for row in table(shared / "real/expected.tsv") if row["path"].startswith(folder)]
    assert rows
    for row in rows:
        path = row["path"].removeprefix(f"{folder}/")
        if row["kind"] == "signature":
            assert signatures[path] == row["expected"], row
        else:
            changed = row["expected"] == "changed"
            assert errors.get(path) == ("fixity.changed" if changed else None), row
    assert "promise.legacy" in rules(report)


def test_a_dvv_batch_is_said_to_be_unsealed_and_can_be_refused(shared, verify):
    batch = shared / "real/batch_mnhi_german_ver01"
    assert "seal.legacy" in rules(verify(batch, without=["master", "service"]))
    refused = verify(batch, without=["master", "service"], legacy=False)
    assert rules(refused).count("signature.legacy-refused") == 2
