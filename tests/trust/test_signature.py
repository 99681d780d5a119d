"""Signatures on one small document. Forgeries of a whole batch are in test_forgeries.py."""

import random
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from signxml import SignatureConfiguration, XMLVerifier

from ndnp.trust.keys import SigningKey
from ndnp.trust.lists import Revocation, TrustList
from ndnp.trust.signature import check_signature, key_name, sign_document

KEY = SigningKey.generate("A library")
TRUST = TrustList.of([KEY.public])
SOURCE = """<?xml-stylesheet href="a.xsl"?><!-- before -->
<n:batch xmlns:n="http://www.loc.gov/ndnp" xmlns="urn:other" xmlns:ds="urn:taken" ID="root">
  <n:issue note="two&#10;lines">é<!-- inside -->.xml&#13;<plain xmlns=""/></n:issue><?inside?>
</n:batch><!-- after -->"""


def signed():
    root = etree.fromstring(SOURCE)
    return sign_document(root, root, KEY)


SIGNED = signed()


def test_the_signed_content_is_the_source_without_comments():
    check = check_signature(SIGNED, TRUST)
    assert (check.signature.status, check.fault) == ("good", None)
    assert (check.signature.key, check.signature.holder) == (key_name(SIGNED), "A library")
    assert check.signature.version == KEY.version
    assert [etree.QName(node).localname for node in check.document.iter()] == [
        "batch",
        "issue",
        "plain",
    ]
    assert check.document[0].text == "é.xml\r"


@pytest.mark.parametrize("encoding", ["utf-16", "iso-8859-1"])
def test_another_encoding_and_line_end_is_the_same_document(encoding):
    text = SIGNED.decode().replace("UTF-8", encoding).replace("\n", "\r\n")
    assert check_signature(text.encode(encoding), TRUST).signature.status == "good"


@pytest.mark.parametrize(
    ("data", "trust", "rule", "status"),
    [
        (SOURCE.encode(), TRUST, "signature.unsigned", "unsigned"),
        (SIGNED, TrustList(), "signature.unknown-key", "unknown-key"),
        (SIGNED[:-30], TRUST, "signature.altered", "altered"),
        (b"", TRUST, "signature.altered", "altered"),
        (
            SIGNED,
            TrustList.of(revocations=[Revocation("version", KEY.version, "Too lenient")]),
            "signature.revoked",
            "revoked",
        ),
    ],
    ids=["unsigned", "unknown", "cut short", "empty", "revoked and never listed"],
)
def test_each_state_has_its_rule(data, trust, rule, status):
    check = check_signature(data, trust)
    assert (check.fault.rule, check.signature.status) == (rule, status)
    assert (check.document is None) == (status == "altered")


def test_threads_share_nothing():
    documents = [SIGNED, SIGNED.replace(b".xml", b".lmx")] * 40
    with ThreadPoolExecutor(4) as pool:
        checks = pool.map(lambda data: check_signature(data, TRUST).signature.status, documents)
        assert list(checks) == ["good", "altered"] * 40


@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    st.integers(0, len(SIGNED)),
    st.integers(0, 3),
    st.binary(max_size=3) | st.sampled_from([b"<a/>", b"<!---->", b"<?a?>", b' xmlns="a"', b"x"]),
)
def test_no_edit_raises_or_reaches_the_signed_content(start, length, insert):
    check = check_signature(SIGNED[:start] + insert + SIGNED[start + length :], TRUST)
    assert (check.signature.status == "good") == (check.fault is None)
    if check.fault is None:
        original = check_signature(SIGNED, TRUST).document
        assert etree.tostring(check.document) == etree.tostring(original)


def signxml_accepts(data):
    moment = datetime(2000, 1, 1, tzinfo=UTC)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "ndnp")])
    builder = x509.CertificateBuilder(name, name, KEY.public.load(), 1, moment, moment)
    try:
        XMLVerifier().verify(
            data,
            x509_cert=builder.sign(KEY.private, hashes.SHA256()),
            expect_config=SignatureConfiguration(verification_time=moment),
            validate_schema=False,
        )
    except Exception:
        return False
    return True


def test_nothing_is_good_that_signxml_refuses():
    """It is the more lenient of the two: it takes comments, and other forms of signature."""
    rng, good = random.Random(1), 0
    pieces = [
        b"",
        b" ",
        b"\n",
        b"x",
        b"&#32;",
        b' xmlns:z="urn:z"',
        b' xmlns=""',
        b' a="b"',
        b"<a/>",
    ]
    for _ in range(3000):
        start = rng.randrange(len(SIGNED))
        data = SIGNED[:start] + rng.choice(pieces) + SIGNED[start + rng.choice([0, 0, 1]) :]
        if data != SIGNED and check_signature(data, TRUST).fault is None:
            good += 1
            assert signxml_accepts(data), data
    assert good > 30 and not signxml_accepts(SIGNED.replace(b"two", b"one"))
