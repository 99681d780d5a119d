"""How a holder's enrolled key vouches for the key of a version, which needs no enrolling."""

from base64 import b64decode, b64encode
from dataclasses import replace
from functools import lru_cache

from lxml import etree

from ndnp.findings import Fault, FaultError
from ndnp.trust import shape
from ndnp.trust.keys import PublicKey, SigningKey, Voucher
from ndnp.version import VERSION
from ndnp.xmlkit.names import NS, tag

FORMAT = "1"
#: Follows the name of a vouched key. Version 0.1.0 knows no vouchers, and can only quote the name.
UPGRADE = " (upgrade ndnp to 0.2.0 or later to check it)"
#: The order of the group of P-256.
_ORDER = 0xFFFFFFFF00000000FFFFFFFFFFFFFFFFBCE6FAADA7179E84F3B9CAC2FC632551


def key_for_version(enrolled: SigningKey, version: str = VERSION) -> SigningKey:
    """The key itself under the version that made it. Under any other, one derived from it.

    The derived key is the same every time, so there is nothing new to store or to lose.
    """
    from cryptography.hazmat.primitives import hashes
    from cryptography.hazmat.primitives.asymmetric import ec
    from cryptography.hazmat.primitives.kdf.hkdf import HKDF

    if enrolled.version == version:
        return enrolled
    secret = enrolled.private.private_numbers().private_value.to_bytes(32)
    # 128 bits more than the order has, so that reducing them leaves no bias to speak of.
    seed = HKDF(hashes.SHA256(), 48, None, f"ndnp-version-key 1\n{version}\n".encode()).derive(
        secret
    )
    private = ec.derive_private_key(int.from_bytes(seed) % (_ORDER - 1) + 1, ec.SECP256R1())
    key = SigningKey.of(private, enrolled.holder, version=version)
    return replace(key, voucher=Voucher(enrolled.name, enrolled.sign(_statement(key.public))))


def write_voucher(key_info: etree._Element, key: PublicKey, voucher: Voucher) -> None:
    values = {"key": b64encode(key.der).decode(), "proof": b64encode(voucher.proof).decode()}
    attributes = {"format": FORMAT, "by": voucher.by, **values}
    etree.SubElement(key_info, tag("check:voucher"), attributes, nsmap={"check": NS["check"]})


def find_voucher(signature: etree._Element) -> etree._Element | None:
    voucher = signature.find("ds:KeyInfo/check:voucher", NS)
    if voucher is not None and voucher.get("format") != FORMAT:
        message = "The signature is of a form that only a later version of ndnp can check."
        raise FaultError(Fault("signature.later-version", message, voucher.sourceline))
    return voucher


def vouched_key(name: str, voucher: etree._Element, enrolled: PublicKey) -> PublicKey:
    """The key that a voucher carries, if the enrolled key vouched for it under this very name."""
    key = _checked(name, voucher.get("key", ""), voucher.get("proof", ""), enrolled)
    if key is None:
        raise shape.altered(f"The key {enrolled.name} did not vouch for {name}.", voucher)
    return key


@lru_cache(maxsize=256)
def _checked(name: str, der: str, proof: str, enrolled: PublicKey) -> PublicKey | None:
    try:
        key = PublicKey(name, b64decode(der, validate=True), enrolled.holder)
        signature = b64decode(proof, validate=True)
    except ValueError:
        return None
    # Neither the DVV's keys nor an authority's vouch for anything.
    sound = enrolled.is_validator and key.is_validator
    return key if sound and enrolled.signed(_statement(key), signature) else None


def _statement(key: PublicKey) -> bytes:
    return f"ndnp-voucher {FORMAT}\n{key.name}\n{key.fingerprint}\n".encode()
