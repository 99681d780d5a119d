"""Checking the DVV's signatures, which are DSA with SHA-1.

Neither signxml nor `cryptography` is used: the first rejects them all, and the second is dropping
DSA. Only public values are handled, so plain integer arithmetic is safe.
"""

import hashlib
from base64 import b64decode
from collections.abc import Iterator

from lxml import etree

from ndnp.trust import shape
from ndnp.trust.keys import PublicKey
from ndnp.xmlkit.names import NS, tag
from ndnp.xmlkit.parse import parse_xml

_INTEGER, _BIT_STRING, _SEQUENCE = 0x02, 0x03, 0x30
#: The length of SHA-1, and of each half of a signature.
_BYTES = 20


def signed_content(signature: etree._Element, key: PublicKey) -> etree._Element:
    """The document as it was signed, or `FaultError`. The signature is taken out of its tree."""
    shape.check_dvv(signature)
    # Canonicalising a subtree in place leaves stray xmlns="" in it; a copy parsed anew has none.
    signed_info = etree.tostring(signature.findall("ds:SignedInfo", NS)[0], with_tail=False)
    message = etree.tostring(parse_xml(signed_info, keep_comments=True), method="c14n")
    if not _dsa_verifies(key.der, message, _value(signature, "ds:SignatureValue")):
        raise shape.not_made_by(key.name)
    digest = _value(signature, "ds:SignedInfo/ds:Reference/ds:DigestValue")
    tree = signature.getroottree()
    etree.strip_elements(tree, tag("ds:Signature"), with_tail=False)
    content = etree.tostring(tree, method="c14n", with_comments=False)
    if _sha1(content) != digest:
        raise shape.changed()
    return parse_xml(content)


def _value(signature: etree._Element, path: str) -> bytes:
    try:
        return b64decode(signature.findtext(path, "", NS))
    except ValueError:
        return b""


def _sha1(data: bytes) -> bytes:
    return hashlib.sha1(data, usedforsecurity=False).digest()


def _dsa_verifies(der: bytes, message: bytes, signature: bytes) -> bool:
    """FIPS 186-4, section 4.7."""
    r, s = int.from_bytes(signature[:_BYTES]), int.from_bytes(signature[_BYTES:])
    try:
        p, q, g, y = _integers(der)
        if len(signature) != 2 * _BYTES or not (0 < r < q and 0 < s < q):
            return False
        w = pow(s, -1, q)
        z = int.from_bytes(_sha1(message))
        return pow(g, z * w % q, p) * pow(y, r * w % q, p) % p % q == r
    except (ValueError, RecursionError):  # The listed key is not a DSA key.
        return False


def _integers(der: bytes) -> Iterator[int]:
    """Every INTEGER in some DER, in order: of a DSA public key, p, q, g and y."""
    while der:
        kind, length = der[:2]
        start = 2
        if length & 0x80:
            start += length & 0x7F
            length = int.from_bytes(der[2:start])
        body, der = der[start : start + length], der[start + length :]
        if kind == _INTEGER:
            yield int.from_bytes(body)
        elif kind == _SEQUENCE:
            yield from _integers(body)
        elif kind == _BIT_STRING:
            yield from _integers(body[1:])
