"""JPEG 2000 in the NDNP profile, encoded by OpenJPEG."""

import struct
import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path

from PIL import Image

#: 25 quality layers, evenly spaced in ratio from 512:1 to 8:1.
RATES = ",".join(f"{8 * 2 ** (layer / 4):.2f}" for layer in reversed(range(25)))

Options = Mapping[str, str | None]

#: Options of opj_compress: "" is a bare flag. -I is the 9-7 wavelet and -M 1 is bypass mode.
PROFILE: Options = {
    "-p": "RLCP",
    "-n": "7",
    "-r": RATES,
    "-t": "1024,1024",
    "-b": "64,64",
    "-I": "",
    "-M": "1",
}


def encode_jp2(image: Image.Image, options: Options | None = None) -> bytes:
    """A JP2 with no XML box. `options` add to PROFILE or replace its own; None drops one."""
    chosen = {**PROFILE, **(options or {})}
    flags = [part for pair in chosen.items() if pair[1] is not None for part in pair if part]
    with tempfile.TemporaryDirectory() as folder:
        source, result = Path(folder, "in.pnm"), Path(folder, "out.jp2")
        image.save(source, "PPM")
        command = ["opj_compress", "-i", str(source), "-o", str(result), *flags]
        subprocess.run(command, check=True, capture_output=True)
        return result.read_bytes()


def with_rdf(jp2: bytes, rdf: bytes) -> bytes:
    """Put an XML box before the codestream."""
    xml = b'<?xml version="1.0" encoding="UTF-8"?>\n' + rdf
    at = jp2.index(b"jp2c") - 4
    return jp2[:at] + struct.pack(">I4s", 8 + len(xml), b"xml ") + xml + jp2[at:]


def write_jp2(
    path: Path, image: Image.Image, rdf: bytes | None, options: Options | None = None
) -> None:
    jp2 = encode_jp2(image, options)
    path.write_bytes(jp2 if rdf is None else with_rdf(jp2, rdf))
