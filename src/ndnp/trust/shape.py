"""The one place and the one form that a signature may have.

XML Signature lets a document choose what is signed, and how. Nothing here is left to its choice.
"""

import re
from itertools import chain, zip_longest

from lxml import etree

from ndnp.findings import Fault, FaultError
from ndnp.xmlkit.names import NS, tag

_DSIG = NS["ds"]
EXCLUSIVE_C14N = "http://www.w3.org/2001/10/xml-exc-c14n#"
ECDSA_SHA256 = "http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"
SHA256 = "http://www.w3.org/2001/04/xmlenc#sha256"
_INCLUSIVE_C14N = "http://www.w3.org/TR/2001/REC-xml-c14n-20010315#WithComments"

_METS_PLACE = "mets:amdSec/mets:digiprovMD[@ID='digSig']/mets:mdWrap/mets:xmlData/ds:Signature"
_VALUES = {tag("ds:DigestValue"), tag("ds:SignatureValue"), tag("ds:KeyName")}
#: 64 bytes, in base64.
_SIGNATURE_VALUE = re.compile("[A-Za-z0-9+/]{85}[AQgw]==")

#: Each element in document order: its path from Signature, and its attributes.
Outline = list[tuple[str, dict[str, str]]]


def _outline(c14n: str, method: str, transforms: list[str], digest: str) -> Outline:
    reference = "SignedInfo/Reference"
    return [
        ("SignedInfo", {}),
        ("SignedInfo/CanonicalizationMethod", {"Algorithm": c14n}),
        ("SignedInfo/SignatureMethod", {"Algorithm": method}),
        (reference, {"URI": ""}),
        (f"{reference}/Transforms", {}),
        *(
            (f"{reference}/Transforms/Transform", {"Algorithm": transform})
            for transform in [f"{_DSIG}enveloped-signature", *transforms]
        ),
        (f"{reference}/DigestMethod", {"Algorithm": digest}),
        (f"{reference}/DigestValue", {}),
        ("SignatureValue", {}),
        ("KeyInfo", {}),
    ]


_OURS = [
    *_outline(EXCLUSIVE_C14N, ECDSA_SHA256, [EXCLUSIVE_C14N], SHA256),
    ("KeyInfo/KeyName", {}),
]
_VOUCHER = ("format", "by", "key", "proof")
_DVV = _outline(_INCLUSIVE_C14N, f"{_DSIG}dsa-sha1", [], f"{_DSIG}sha1")


def altered(message: str, node: etree._Element | None = None) -> FaultError:
    line = None if node is None else node.sourceline
    return FaultError(Fault("signature.altered", message, line=line))


def changed() -> FaultError:
    return altered("The file has been changed since it was signed.")


def not_made_by(name: str) -> FaultError:
    return altered(f"The signature was not made by the key {name} that it names.")


def blank_signature() -> dict[str, etree._Element]:
    """The elements of a new signature of ours, by their paths from the Signature itself."""
    parts = {"": etree.Element(tag("ds:Signature"), nsmap={"ds": _DSIG})}
    for path, attributes in _OURS:
        parent, _, name = path.rpartition("/")
        parts[path] = etree.SubElement(parts[parent], tag(f"ds:{name}"), attributes)
    return parts


def find_signature(root: etree._Element) -> etree._Element | None:
    """The only signature, or None. `FaultError` if there are more, or it is out of place."""
    signatures = list(root.iter(tag("ds:Signature")))
    if not signatures:
        return None
    if len(signatures) > 1:
        raise altered(f"The file holds {len(signatures)} signatures, not one.", signatures[1])
    if root.tag == tag("mets:mets"):
        place = root.find(_METS_PLACE, NS)
    else:
        place = next(root.iterchildren(etree.Element, reversed=True), None)
    if signatures[0] is not place:
        raise altered("The signature has been moved from its place.", signatures[0])
    return signatures[0]


def check_ours(signature: etree._Element) -> None:
    """Refuse anything that our signature does not cover: a loader would read it all the same."""
    tree = signature.getroottree()
    if tree.docinfo.xml_version != "1.0":
        raise changed()
    root = tree.getroot()
    outside = (root.getprevious(), root.getnext())
    for node in chain(root.iter(etree.Comment, etree.PI), (n for n in outside if n is not None)):
        raise altered(
            "A comment or processing instruction has been added since the file was signed; "
            "one inside a value changes what a loader reads.",
            node,
        )
    found, voucher = _outline_of(signature), signature.find("ds:KeyInfo/check:voucher", NS)
    # A voucher's values are checked by its own proof.
    vouched = (
        []
        if voucher is None
        else [("KeyInfo/{}voucher", {n: voucher.get(n, "") for n in _VOUCHER})]
    )
    _compare(found, _OURS + vouched, signature)
    for element in signature.iter():
        text = "" if element.tag in _VALUES else element.text or ""
        tail = "" if element is signature else element.tail or ""
        if (text + tail).strip():
            raise altered("The signature holds text that is not signed.", element)
    if signature.attrib:
        raise altered("The signature has attributes that are not signed.", signature)
    # A base64 decoder skips what it does not know, and ignores the last digit's spare bits.
    value = "".join(signature.findtext("ds:SignatureValue", "", NS).split())
    if not _SIGNATURE_VALUE.fullmatch(value):
        raise altered("The signature's value is damaged.", signature)


def check_dvv(signature: etree._Element) -> None:
    """The DVV keeps a vendor's comments, unsigned, and adds a copy of its key, which we ignore."""
    commented = (comment.getparent() for comment in signature.getroottree().iter(etree.Comment))
    for element in dict.fromkeys(commented):
        if element is not None and _is_split(element):
            raise altered("A comment splits a value, so a loader reads only part of it.", element)
    outline = [
        (path, attributes)
        for path, attributes in _outline_of(signature)
        if not path.startswith("KeyInfo/") or "{" in path
    ]
    _compare(outline, _DVV, signature)


def _is_split(element: etree._Element) -> bool:
    """An essay's XHTML is prose, whose text may well come in several pieces."""
    pieces = [element.text, *(child.tail for child in element)]
    written = [piece for piece in pieces if piece and piece.strip()]
    return len(written) > 1 and etree.QName(element).namespace != NS["xhtml"]


def _outline_of(parent: etree._Element, above: str = "") -> Outline:
    """An element of another namespace is marked with braces in its path."""
    outline: Outline = []
    for child in parent.iterchildren(etree.Element):
        name = etree.QName(child)
        path = above + (name.localname if name.namespace == _DSIG else f"{{}}{name.localname}")
        outline += [(path, dict(child.attrib)), *_outline_of(child, f"{path}/")]
    return outline


def _compare(found: Outline, expected: Outline, signature: etree._Element) -> None:
    for have, want in zip_longest(found, expected):
        if have != want:
            raise FaultError(
                Fault(
                    "signature.altered",
                    f"The signature is not of the form that its key makes: it has {_say(have)} "
                    f"where there should be {_say(want)}.",
                    line=signature.sourceline,
                    expected=_say(want),
                    found=_say(have),
                )
            )


def _say(entry: tuple[str, dict[str, str]] | None) -> str:
    if entry is None:
        return "nothing"
    path, attributes = entry
    written = "".join(f' {name}="{value[:100]}"' for name, value in attributes.items())
    return f"<{path.rpartition('/')[2].removeprefix('{}')}{written}>"
