"""Making and checking our own signatures with signxml, which is slow to import."""

from datetime import UTC, datetime
from functools import lru_cache

from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from lxml import etree
from signxml.algorithms import DigestAlgorithm, SignatureMethod
from signxml.exceptions import InvalidDigest
from signxml.signer import XMLSigner
from signxml.verifier import SignatureConfiguration, XMLVerifier

from ndnp.trust import shape
from ndnp.trust.keys import PublicKey, SigningKey
from ndnp.xmlkit.names import NS, tag

#: signxml checks a certificate's dates. Ours have none that matter, so time stands still.
_MOMENT = datetime(2000, 1, 1, tzinfo=UTC)
_EXPECTED = SignatureConfiguration(
    signature_methods=frozenset({SignatureMethod(shape.ECDSA_SHA256)}),
    digest_algorithms=frozenset({DigestAlgorithm(shape.SHA256)}),
    verification_time=_MOMENT,
)


def sign(root: etree._Element, key: SigningKey) -> etree._Element:
    """A copy of a document with a signature in the place of its placeholder."""
    signer = XMLSigner(
        signature_algorithm=shape.ECDSA_SHA256,
        digest_algorithm=shape.SHA256,
        c14n_algorithm=shape.EXCLUSIVE_C14N,
    )
    signer.signature_annotators.append(_refer_to_whole_document)
    # Given only the key's name, signxml would embed the key as well.
    key_info = etree.Element(tag("ds:KeyInfo"), nsmap={"ds": NS["ds"]})
    etree.SubElement(key_info, tag("ds:KeyName")).text = key.name
    return signer.sign(root, key=key.private, key_info=key_info)


def _refer_to_whole_document(signature: etree._Element, **_: object) -> None:
    """signxml refers to a root by its ID, if it has one. The digest is the same either way."""
    for reference in signature.iter(tag("ds:Reference")):
        reference.set("URI", "")


def signed_content(signature: etree._Element, key: PublicKey) -> etree._Element:
    """The document as it was signed, or `FaultError`."""
    shape.check_ours(signature)
    try:
        result = XMLVerifier().verify(
            signature.getroottree().getroot(),
            x509_cert=_certificate(key),
            expect_config=_EXPECTED,
            # The form is pinned already, and signxml's schema is shared between threads.
            validate_schema=False,
        )
    except InvalidDigest as error:
        raise shape.changed() from error
    except Exception as error:  # signxml lets bad input escape as many types.
        raise shape.not_made_by(key.name) from error
    if isinstance(result, list) or result.signed_xml is None:
        raise shape.changed()
    return result.signed_xml


@lru_cache
def _certificate(key: PublicKey) -> x509.Certificate:
    """signxml takes no bare key, so wrap a trusted one in a certificate that vouches nothing."""
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "ndnp")])
    builder = x509.CertificateBuilder(name, name, key.load(), 1, _MOMENT, _MOMENT)
    return builder.sign(ec.generate_private_key(ec.SECP256R1()), hashes.SHA256())
