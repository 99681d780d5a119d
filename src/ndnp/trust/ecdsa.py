"""Making our own signatures, and checking them.

A signature has one pinned form, so either takes one digest and one ECDSA operation. A library for
XML Signature copies the document twice more; tests hold both steps to signxml and to xmlsec1.
"""

import hashlib
from base64 import b64decode, b64encode

from lxml import etree

from ndnp.trust import shape, vouching
from ndnp.trust.keys import PublicKey, SigningKey
from ndnp.xmlkit.names import NS, tag
from ndnp.xmlkit.parse import parse_xml


def sign(root: etree._Element, key: SigningKey) -> etree._Element:
    """A copy of a document with a signature in the place of its placeholder."""
    return sign_text(etree.tostring(root, encoding="UTF-8", with_tail=False), key)


def sign_text(data: bytes, key: SigningKey) -> etree._Element:
    """It is parsed anew, as what is signed must be what a reader of the file will see."""
    from cryptography.hazmat.primitives.asymmetric.utils import decode_dss_signature

    copy = parse_xml(data)
    [placeholder] = copy.iter(tag("ds:Signature"))
    slot = next(placeholder.iterancestors())
    place = slot.index(placeholder)
    etree.strip_elements(copy, tag("ds:Signature"), with_tail=False)
    digest = hashlib.sha256(_canonical(copy)).digest()
    parts = shape.blank_signature()
    slot.insert(place, parts[""])
    parts["SignedInfo/Reference/DigestValue"].text = b64encode(digest).decode()
    halves = decode_dss_signature(key.sign(_canonical(parts["SignedInfo"])))
    parts["SignatureValue"].text = b64encode(b"".join(n.to_bytes(32) for n in halves)).decode()
    parts["KeyInfo/KeyName"].text = key.name + (vouching.UPGRADE if key.voucher else "")
    if key.voucher:
        vouching.write_voucher(parts["KeyInfo"], key.public, key.voucher)
    return copy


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
