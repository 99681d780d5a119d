"""What the tests of trust share: the `keys` commands, and signatures made to order."""

import hashlib
from base64 import b64encode

from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, utils
from lxml import etree
from typer.testing import CliRunner

from ndnp.batch.paths import signed_name
from ndnp.cli.keys import app
from ndnp.trust.keyfiles import read_public_key
from ndnp.xmlkit.names import NS


def keys(*arguments):
    """Run `ndnp keys ...` in this process, and return what it printed."""
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.output


def new_key(path, *options):
    """Make a key, and return its public half."""
    keys("new", "--out", path, *options)
    return read_public_key(path.with_name(f"{path.name}.pub"))


def find(root, path):
    return root.xpath(path, namespaces=NS)[0]


def sign_again(root, private, covered=None, algorithm="sha256"):
    """Make a signature's values right for whatever its SignedInfo now says, as a key holder can."""
    if covered is None:
        covered = etree.fromstring(etree.tostring(root))
        etree.strip_elements(covered, f"{{{NS['ds']}}}Signature", with_tail=False)
    digest = hashlib.new(algorithm, _canonical(covered)).digest()
    find(root, "//ds:DigestValue").text = b64encode(digest)
    method = ec.ECDSA(getattr(hashes, algorithm.upper())())
    r, s = utils.decode_dss_signature(
        private.sign(_canonical(find(root, "//ds:SignedInfo")), method)
    )
    find(root, "//ds:SignatureValue").text = b64encode(r.to_bytes(32) + s.to_bytes(32))


def snapshot(folder):
    """The content of every file under a folder."""
    files = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def signed_copies(folder):
    """The content of each `X_1.xml` that has an `X.xml` beside it."""
    files = snapshot(folder)
    return {name: files[name] for name in map(signed_name, files) if name in files}


def _canonical(element):
    return etree.tostring(element, method="c14n", exclusive=True, with_comments=False)
