"""JPEG 2000 in the NDNP profile."""

import io
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from PIL import Image

#: 25 quality layers, evenly spaced in ratio from 512:1 to 8:1.
RATES = [round(8 * 2 ** (layer / 4), 2) for layer in reversed(range(25))]

Options = Mapping[str, str | None]

#: Options of OpenJPEG and Grok: "" is a bare flag. -I is the 9-7 wavelet and -M 1 is bypass mode.
PROFILE: Options = {
    "-p": "RLCP",
    "-n": "7",
    "-r": ",".join(f"{rate:.2f}" for rate in RATES),
    "-t": "1024,1024",
    "-b": "64,64",
    "-I": "",
    "-M": "1",
}


def find_encoder() -> str | None:
    """A command that can write bypass mode, which Pillow cannot."""
    return shutil.which("opj_compress") or shutil.which("grk_compress")


def encode(image: Image.Image, encoder: str | None) -> bytes:
    """A JP2 with no XML box. Where the command fails, Pillow makes it."""
    if encoder:
        with suppress(OSError, subprocess.CalledProcessError):
            return encode_with(encoder, image)
    image.save(
        jp2 := io.BytesIO(),
        "JPEG2000",
        progression="RLCP",
        num_resolutions=7,
        quality_mode="rates",
        quality_layers=RATES,
        tile_size=(1024, 1024),
        codeblock_size=(64, 64),
        irreversible=True,
    )
    return jp2.getvalue()


def encode_with(encoder: str, image: Image.Image, options: Options | None = None) -> bytes:
    """`options` add to PROFILE or replace its own; None drops one."""
    chosen = {**PROFILE, **(options or {})}
    flags = [part for pair in chosen.items() if pair[1] is not None for part in pair if part]
    source = "in.pgm" if image.mode == "L" else "in.pnm"
    with tempfile.TemporaryDirectory(prefix="ndnp-") as folder:
        image.save(Path(folder, source), "PPM")
        # By bare names: on Windows these commands cannot open a path with other letters than ASCII.
        command = [encoder, "-i", source, "-o", "out.jp2", *flags]
        subprocess.run(command, check=True, capture_output=True, cwd=folder)
        return Path(folder, "out.jp2").read_bytes()
