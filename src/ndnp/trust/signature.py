"""Signing a document, and the ordered steps by which a signed one comes to be believed."""

from contextlib import suppress
from dataclasses import dataclass, replace

from lxml import etree

from ndnp.errors import NdnpError
from ndnp.findings import Fault, FaultError, Signature, SignatureStatus
from ndnp.trust import dvv, ecdsa, shape, vouching
from ndnp.trust.keys import DVV, PublicKey, SigningKey, is_later, validator_version
from ndnp.trust.lists import TrustList
from ndnp.xmlkit.names import NS, tag
from ndnp.xmlkit.parse import parse_xml

_STATUS: dict[str, SignatureStatus] = {
    "signature.unsigned": "unsigned",
    "signature.altered": "altered",
    "signature.revoked": "revoked",
    "signature.unknown-key": "unknown-key",
    "signature.legacy-refused": "unknown-key",
    "signature.later-version": "unknown-key",
}
#: A name comes from the document, and ends up in reports.
_LONGEST_NAME = 100


@dataclass(frozen=True, slots=True)
class SignatureCheck:
    signature: Signature
    #: Why the signature is not good.
    fault: Fault | None
    #: If it is good, the signed content and nothing else. If not, what the file claims, or None
    #: where that is not XML. Neither has comments.
    document: etree._Element | None


def sign_document(
    root: etree._Element, slot: etree._Element, key: SigningKey, *, keep: bool = True
) -> bytes:
    """The document as a file, with an enveloped signature as the last child of `slot`.

    Comments and processing instructions are left out, as no signature would cover the former.
    Unless `root` is to be kept it is emptied, so that two trees are never in memory.
    """
    if next(root.iter(tag("ds:Signature")), None) is not None:
        raise NdnpError("The document holds a signature already.")
    placeholder = etree.SubElement(slot, tag("ds:Signature"), nsmap={"ds": NS["ds"]})
    data = etree.tostring(root, encoding="UTF-8", with_tail=False)
    slot.remove(placeholder)
    if not keep:
        # A part that is still referred to, as `slot` is, would keep all that lies around it.
        for part in (slot, *slot.iterancestors()):
            part.clear()
    signed = ecdsa.sign_text(data, key)
    return etree.tostring(signed, encoding="UTF-8", xml_declaration=True) + b"\n"


def check_signature(data: bytes, trust: TrustList, legacy: bool = True) -> SignatureCheck:
    """Judge the signature of a METS or batch file. `legacy` lets the DVV's count."""
    claim = Signature("good")
    try:
        signature = _only_signature(data)
        name = _claimed_name(signature)
        claim = _claim(name, None, trust)
        voucher = None if claim.legacy else vouching.find_voucher(signature)
        if voucher is not None:
            claim = _claim(name, voucher.get("by", "")[:_LONGEST_NAME], trust)
        key = _trusted_key(claim, trust, legacy)
        if voucher is not None:
            key = vouching.vouched_key(name, voucher, key)
        return SignatureCheck(claim, None, _signed_content(signature, key))
    except FaultError as error:
        fault = error.fault
    if fault.rule not in _STATUS:
        fault = replace(
            fault, rule="signature.altered", message=f"The signed file is damaged. {fault.message}"
        )
    if fault.rule == "signature.altered" and not claim.legacy and is_later(claim.version):
        advice = f"It names ndnp {claim.version}, so upgrade before you conclude anything."
        fault = replace(fault, message=f"{fault.message} {advice}")
    document = None
    with suppress(FaultError):
        document = parse_xml(data)
    return SignatureCheck(replace(claim, status=_STATUS[fault.rule]), fault, document)


def key_name(data: bytes) -> str | None:
    """The name of the key that a file claims to be signed with. Nothing vouches for it."""
    try:
        return _claimed_name(_only_signature(data))
    except FaultError:
        return None


def _only_signature(data: bytes) -> etree._Element:
    root = parse_xml(data, keep_comments=True)
    if root.getroottree().docinfo.doctype:
        raise shape.altered("A DOCTYPE has been added, which can change what a loader reads.")
    signature = shape.find_signature(root)
    if signature is None:
        raise FaultError(Fault("signature.unsigned", "The file is not signed."))
    return signature


def _claimed_name(signature: etree._Element) -> str:
    names = signature.findall("ds:KeyInfo/ds:KeyName", NS)
    if len(names) > 1:
        raise shape.altered("The signature names more than one key.", names[1])
    name = (names[0].text or "").strip() if names else ""
    if not name:
        message = "The signature names no key. A key that the file itself carries is never used."
        raise FaultError(Fault("signature.unknown-key", message, line=signature.sourceline))
    return name.removesuffix(vouching.UPGRADE)[:_LONGEST_NAME]


def _claim(name: str, vouched_by: str | None, trust: TrustList) -> Signature:
    legacy = name.startswith(DVV)
    version = name.removeprefix(DVV) if legacy else validator_version(name)
    key = trust.keys.get(name if vouched_by is None else vouched_by)
    holder = key.holder if key else None
    return Signature("good", name, version, holder, legacy, enrolled_key=vouched_by)


def _trusted_key(claim: Signature, trust: TrustList, legacy: bool) -> PublicKey:
    """The listed key that the signature rests on: its own, or the one that vouches for that."""
    name = claim.key or ""
    if revocation := trust.revocation(name, claim.enrolled_key):
        message = f"The signature no longer counts: {revocation}."
        raise FaultError(Fault("signature.revoked", message, found=name))
    if claim.legacy and not legacy:
        message = f"The file is signed with the DVV's key {name}, and those are not accepted."
        raise FaultError(Fault("signature.legacy-refused", message, found=name))
    listed = name if claim.enrolled_key is None else claim.enrolled_key
    if listed not in trust.keys:
        how = "signed with the key" if listed == name else "signed on the word of the key"
        message = f"The file is {how} {listed}, which is not on the trust list."
        raise FaultError(Fault("signature.unknown-key", message, found=listed))
    return trust.keys[listed]


def _signed_content(signature: etree._Element, key: PublicKey) -> etree._Element:
    """The key decides the algorithm; the document has no say."""
    if not key.is_legacy:
        return ecdsa.signed_content(signature, key)
    try:
        return dvv.signed_content(signature, key)
    except etree.C14NError as error:
        raise shape.changed() from error
