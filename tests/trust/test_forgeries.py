"""Each way of passing off a batch as signed, and the one finding that stops it."""

import copy
import shutil
import subprocess
from base64 import b64encode

import pytest
from lxml import etree

from ndnp.batch.paths import signed_name
from ndnp.trust import store
from ndnp.trust.keys import SigningKey
from ndnp.trust.lists import TrustList
from ndnp.xmlkit.names import NS, tag
from signing_kit import find, sign_again
from support import (
    ISSUE,
    ISSUE_DIR,
    MISSING_ISSUE,
    edit_xml,
    remove,
    replace_in,
    rules,
    tool,
)

SEAL, SIGNED_ISSUE = "batch_1.xml", signed_name(ISSUE)
COLLEAGUE, FORGER = SigningKey.generate("Also trusted"), SigningKey.generate("Not trusted")
#: The first value that a loader reads, in a METS or in a batch file.
VALUE = "//mods:dateIssued | //ndnp:issue"


def edited_content(root, key):
    date = find(root, "//mods:dateIssued/text() | //ndnp:issue/@issueDate")
    if date.is_attribute:
        date.getparent().set("issueDate", "1902-01-05")
    else:
        date.getparent().text = "1902-01-05"


def swapped_key(root, key):
    sign_again(root, FORGER.private)


def renamed_key(root, key):
    find(root, "//ds:KeyName").text = COLLEAGUE.name


def signed_over_by_a_colleague(root, key):
    renamed_key(root, key)
    sign_again(root, COLLEAGUE.private)


def carried_key(root, key):
    sign_again(root, FORGER.private)
    name = "{http://www.w3.org/2009/xmldsig11#}DEREncodedKeyValue"
    etree.SubElement(find(root, "//ds:KeyInfo"), name).text = b64encode(FORGER.public.der)


def carried_key_with_its_own_name(root, key):
    carried_key(root, key)
    find(root, "//ds:KeyName").text = FORGER.name


def carried_key_with_no_name(root, key):
    carried_key(root, key)
    remove(find(root, "//ds:KeyName"))


def second_signature(root, key):
    signature = find(root, "//ds:Signature")
    signature.addprevious(copy.deepcopy(signature))


def moved_signature(root, key):
    # The digest is the same wherever the signature is, provided that the text after it stays.
    signature = find(root, "//ds:Signature")
    etree.strip_elements(root, signature.tag, with_tail=False)
    signature.tail = None
    find(root, VALUE).append(signature)


def partial_reference(root, key):
    part = root[0]
    part.set("ID", "part")
    find(root, "//ds:Reference").set("URI", "#part")
    sign_again(root, key.private, covered=part)


def unknown_transform(root, key):
    xpath = "http://www.w3.org/TR/1999/REC-xpath-19991116"
    etree.SubElement(find(root, "//ds:Transforms"), tag("ds:Transform"), Algorithm=xpath)
    sign_again(root, key.private)


def weaker_algorithm(root, key):
    method = "http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha1"
    find(root, "//ds:SignatureMethod").set("Algorithm", method)
    find(root, "//ds:DigestMethod").set("Algorithm", f"{NS['ds']}sha1")
    sign_again(root, key.private, algorithm="sha1")


def under_a_name_of_the_dvv(root, key):
    find(root, "//ds:KeyName").text = "NDNP.3.14"


def split(root, node):
    value = find(root, VALUE)
    value.text, node.tail = value.text[:4], value.text[4:]
    value.append(node)


def comment_in_a_value(root, key):
    split(root, etree.Comment(""))


def instruction_in_a_value(root, key):
    split(root, etree.PI("a"))


def instruction_before_the_root(root, key):
    root.addprevious(etree.PI("xml-stylesheet", 'href="a.xsl"'))


def hidden_in_an_object(root, key):
    holder = etree.SubElement(find(root, "//ds:Signature"), tag("ds:Object"))
    holder.append(copy.deepcopy(find(root, VALUE)))


def hidden_in_the_key_name(root, key):
    find(root, "//ds:KeyName").append(copy.deepcopy(find(root, VALUE)))


def text_in_the_signature(root, key):
    find(root, "//ds:KeyInfo").tail = "unsigned"


def text_in_the_signature_value(root, key):
    find(root, "//ds:SignatureValue").text += " (unsigned)"


def text_after_the_signature(root, key):
    find(root, "//ds:Signature").tail = "unsigned"


ALTERED, UNKNOWN = ("signature.altered", "altered"), ("signature.unknown-key", "unknown-key")
FORGERIES = {
    edited_content: ALTERED,
    swapped_key: ALTERED,
    renamed_key: ALTERED,
    signed_over_by_a_colleague: ("promise.other-key", "altered"),
    carried_key: ALTERED,
    carried_key_with_its_own_name: UNKNOWN,
    carried_key_with_no_name: UNKNOWN,
    second_signature: ALTERED,
    moved_signature: ALTERED,
    partial_reference: ALTERED,
    unknown_transform: ALTERED,
    weaker_algorithm: ALTERED,
    under_a_name_of_the_dvv: ALTERED,
    comment_in_a_value: ALTERED,
    instruction_in_a_value: ALTERED,
    instruction_before_the_root: ALTERED,
    hidden_in_an_object: ALTERED,
    hidden_in_the_key_name: ALTERED,
    text_in_the_signature: ALTERED,
    text_in_the_signature_value: ALTERED,
    text_after_the_signature: ALTERED,
}


def forge(path, forgery, key):
    edit_xml(path, "/*", lambda root: forgery(root, key))


def found(report):
    return [(finding.rule, finding.path) for finding in report.findings]


@pytest.mark.parametrize("forgery", FORGERIES)
@pytest.mark.parametrize("name", [SIGNED_ISSUE, SEAL], ids=["mets", "seal"])
def test_forged_document(signed, verify, awardee, name, forgery):
    """A METS is verified alone, so that the seal cannot be what catches it."""
    store.extend_list(store.local_list(), TrustList.of([COLLEAGUE.public]))
    forge(signed / name, forgery, awardee)
    report = verify(signed / name)
    rule, status = FORGERIES[forgery]
    if (name, forgery) == (SEAL, under_a_name_of_the_dvv):
        rule = "seal.missing"  # The DVV seals nothing.
    assert not report.ok
    assert (report.objects[0].signature.status, report.objects[0].status) == (status, "invalid")
    assert rules(report) == [rule]


def test_the_forgers_tools_make_a_good_signature_when_nothing_is_forged(signed, verify, awardee):
    forge(signed / SIGNED_ISSUE, lambda root, key: sign_again(root, key.private), awardee)
    assert rules(verify(signed / SIGNED_ISSUE)) == []


@pytest.mark.parametrize(
    ("old", "new"),
    [("?>", '?><!DOCTYPE batch [<!ATTLIST issue kind CDATA "x">]>'), ("1.0", "1.1")],
    ids=["default attribute values", "another version of XML"],
)
def test_a_prolog_that_changes_how_the_file_is_read(signed, verify, old, new):
    replace_in(signed / SEAL, old, new)
    assert set(rules(verify(signed))) == {"signature.altered"}


def test_an_issue_dropped_from_the_drive(signed, verify):
    shutil.rmtree(signed / ISSUE_DIR)
    assert found(verify(signed)) == [("file.missing", SIGNED_ISSUE)]


def test_an_issue_dropped_from_the_list_too(signed, verify):
    shutil.rmtree(signed / ISSUE_DIR)
    edit_xml(signed / SEAL, f"ndnp:issue[contains(., '{ISSUE_DIR}')]", remove)
    assert found(verify(signed)) == [("signature.altered", SEAL)]


@pytest.fixture
def late_issue(signed, sign, key_file, tmp_path):
    """A properly signed issue that the seal does not list, lying in the batch."""
    folder = (signed / MISSING_ISSUE).parent
    folder.rename(tmp_path / "late")
    edit_xml(signed / "batch.xml", f"ndnp:issue[contains(., '{folder.name}')]", remove)
    assert sign(signed, key=key_file).ok
    (tmp_path / "late").rename(folder)
    return signed_name(MISSING_ISSUE)


def test_an_issue_added_to_the_drive(signed, verify, late_issue):
    report = verify(signed)
    assert not report.ok
    assert ("seal.added", late_issue) in found(report)


def test_an_issue_added_to_the_list_too(signed, verify, late_issue):
    def add(entry):
        entry.addnext(copy.deepcopy(entry))
        entry.text = late_issue

    edit_xml(signed / SEAL, "ndnp:issue", add)
    assert ("signature.altered", SEAL) in found(verify(signed))


def test_an_issue_rolled_back_to_an_older_signed_copy(signed, sign, verify, key_file):
    older = {name: (signed / name).read_bytes() for name in (ISSUE, SIGNED_ISSUE)}
    edit_xml(signed / ISSUE, "//mods:detail[@type='volume']/mods:number", _renumber)
    assert sign(signed, key=key_file).ok
    for name, data in older.items():
        (signed / name).write_bytes(data)
    assert verify(signed / SIGNED_ISSUE).ok
    assert found(verify(signed)) == [("seal.mismatch", SIGNED_ISSUE)]


def _renumber(number):
    number.text += "0"


@pytest.mark.parametrize("source", [ISSUE, "batch.xml"])
def test_a_source_edited_after_signing(signed, verify, source):
    replace_in(signed / source, "1901-01-05", "1901-01-06")
    assert found(verify(signed)) == [("fixity.source-changed", source)]


def as_the_dvv_writes_it(root):
    for element in root.xpath("ds:Signature | check:seal", namespaces=NS):
        remove(element)
    etree.strip_attributes(root, "sha256")
    etree.cleanup_namespaces(root)


def listing_nothing(root):
    as_the_dvv_writes_it(root)
    del root[:]


@pytest.mark.parametrize(
    "strip",
    [lambda root: remove(root[-1]), as_the_dvv_writes_it, listing_nothing, None],
    ids=["signature", "every trace", "every entry", "the file"],
)
def test_a_stripped_seal(signed, verify, strip):
    if strip:
        edit_xml(signed / SEAL, "/*", strip)
    else:
        (signed / SEAL).unlink()
    report = verify(signed)
    assert not report.ok
    assert (report.objects[0].signature.status, report.objects[0].status) == ("unsigned", "invalid")


@pytest.mark.parametrize("name", [SIGNED_ISSUE, SEAL], ids=["mets", "seal"])
def test_xmlsec1_accepts_our_signature_and_refuses_an_edit(signed, key_file, awardee, name):
    command = [tool("xmlsec1"), "--verify", "--pubkey-pem", f"{key_file}.pub", signed / name]
    # From 1.3 on, xmlsec1 wants the key under the name that the signature gives.
    command[2] += f":{awardee.name}"
    assert subprocess.run(command, capture_output=True).returncode == 0
    forge(signed / name, edited_content, awardee)
    assert subprocess.run(command, capture_output=True).returncode != 0
