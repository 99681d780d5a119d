"""A frame's JP2, encoded by OpenJPEG."""

from pathlib import Path

from PIL import Image

from ndnp.production.embedded.jp2 import with_rdf
from ndnp.production.writers.jp2 import Options, encode_with


def encode_jp2(image: Image.Image, options: Options | None = None) -> bytes:
    """A JP2 with no XML box. `options` add to the profile's or replace them; None drops one."""
    return encode_with("opj_compress", image, options)


def write_jp2(
    path: Path, image: Image.Image, rdf: bytes | None, options: Options | None = None
) -> None:
    jp2 = encode_jp2(image, options)
    path.write_bytes(jp2 if rdf is None else with_rdf(jp2, rdf))
