"""Making our own signatures with signxml, and checking them.

A signature has one pinned form, so checking it takes one digest and one ECDSA verification. Doing
those here is several times quicker than signxml, and a test holds the two to the same verdicts.
"""

import hashlib
from base64 import b64decode

from lxml import etree

from ndnp.trust import shape, vouching
from ndnp.trust.keys import PublicKey, SigningKey
from ndnp.xmlkit.names import NS, tag


def sign(root: etree._Element, key: SigningKey) -> etree._Element:
    """A copy of a document with a signature in the place of its placeholder."""
    from signxml.signer import XMLSigner

    signer = XMLSigner(
        signature_algorithm=shape.ECDSA_SHA256,
        digest_algorithm=shape.SHA256,
        c14n_algorithm=shape.EXCLUSIVE_C14N,
    )
    signer.signature_annotators.append(_refer_to_whole_document)
    # Given only the key's name, signxml would embed the key as well.
    key_info = etree.Element(tag("ds:KeyInfo"), nsmap={"ds": NS["ds"]})
    name = key.name + (vouching.UPGRADE if key.voucher else "")
    etree.SubElement(key_info, tag("ds:KeyName")).text = name
    if key.voucher:
        vouching.write_voucher(key_info, key.public, key.voucher)
    return signer.sign(root, key=key.private, key_info=key_info)


def _refer_to_whole_document(signature: etree._Element, **_: object) -> None:
    """signxml refers to a root by its ID, if it has one. The digest is the same either way."""
    for reference in signature.iter(tag("ds:Reference")):
        reference.set("URI", "")


def signed_content(signature: etree._Element, key: PublicKey) -> etree._Element:
    """The document as it was signed, or `FaultError`. The signature is taken out of its tree."""
    from cryptography.hazmat.primitives.asymmetric.utils import encode_dss_signature

    shape.check_ours(signature)
    [signed_info], tree = signature.findall("ds:SignedInfo", NS), signature.getroottree()
    try:
        value = b64decode(signature.findtext("ds:SignatureValue", "", NS))
        digest = b64decode(signed_info.findtext("ds:Reference/ds:DigestValue", "", NS))
        halves = int.from_bytes(value[:32]), int.from_bytes(value[32:])
        if not key.signed(_canonical(signed_info), encode_dss_signature(*halves)):
            raise shape.not_made_by(key.name)
        etree.strip_elements(tree, tag("ds:Signature"), with_tail=False)
        content = _canonical(tree.getroot())
    except (ValueError, etree.C14NError) as error:
        raise shape.changed() from error
    if hashlib.sha256(content).digest() != digest:
        raise shape.changed()
    # The canonical form, and so the signature, leaves out declarations that nothing uses.
    etree.cleanup_namespaces(tree)
    return tree.getroot()


def _canonical(element: etree._Element) -> bytes:
    return etree.tostring(element, method="c14n", exclusive=True, with_comments=False)
