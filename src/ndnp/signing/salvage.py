"""What a signed copy still shows once it is cut short, or is no longer XML."""

import re
from pathlib import Path

from lxml import etree

from ndnp import limits
from ndnp.files.source import read_file
from ndnp.findings import Kind, Signature
from ndnp.trust.lists import TrustList
from ndnp.verification.documents import SignedDocument, read_signed
from ndnp.xmlkit.peek import peek_root

_KEY = re.compile(rb"ndnp-py\.[0-9]+\.[0-9]+\.[0-9]+\.[0-9a-f]+")


def salvage(
    root: Path, path: str, place: str | bytes, kind: Kind, trust: TrustList
) -> SignedDocument:
    """A worker's task. The result is only ever a witness against a file, never for one."""
    data = place if isinstance(place, bytes) else read_file(root / place, limits.XML_BYTES)
    recovered = peek_root(data)
    mended = b"" if recovered is None else etree.tostring(recovered)
    signed = read_signed(root, path, mended, kind, trust)
    names = {name.decode() for name in _KEY.findall(data)}
    is_revoked = any(trust.revocation(name) for name in names)
    signed.signature = Signature("revoked" if is_revoked else "altered")
    return signed
