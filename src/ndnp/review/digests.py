"""Digests of a page's files: of all their bytes, and of the scan or the words alone."""

import hashlib
import io
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from ndnp import limits
from ndnp.files.source import Source
from ndnp.review.store import Digests

_KEPT_DIGITS = 32
_STRIP_OFFSETS, _STRIP_BYTES = 273, 279
_CODESTREAM_OR_LAYOUT = re.compile(rb"jp2c\xff\x4f\xff\x51|<(\w+:)?Layout\b")
_HEAD_BYTES = 1 << 20


def take_digests(file: Path) -> Digests:
    """Raises `FaultError` if the file cannot be read."""
    with Source.open(file) as source:
        head, scan = source.read_at(0, _HEAD_BYTES), None
        # A file too damaged to take apart is known by all its bytes.
        with suppress(Exception):
            if head.startswith(b"%PDF"):
                scan = _of_streams(source.read_all(limits.IN_MEMORY_BYTES))
            elif head.startswith((b"II*\0", b"MM\0*")):
                source.mark_image(_strips(file))
            elif start := _CODESTREAM_OR_LAYOUT.search(head):
                source.mark_image([(start.start(), _length(head, start.start(), source.size))])
        whole = source.digests()["sha256"]
        return Digests(whole[:_KEPT_DIGITS], (scan or source.fingerprint or whole)[:_KEPT_DIGITS])


def _length(head: bytes, start: int, size: int) -> int:
    """A JP2 may have its description after the codestream's box."""
    box = int.from_bytes(head[start - 4 : start]) if head.startswith(b"jp2c", start) else 0
    return box - 4 if box > 8 else size - start


def _strips(file: Path) -> Iterable[tuple[int, int]]:
    from PIL import TiffImagePlugin

    with TiffImagePlugin.TiffImageFile(file) as image:
        return list(zip(image.tag_v2[_STRIP_OFFSETS], image.tag_v2[_STRIP_BYTES], strict=True))


def _of_streams(data: bytes) -> str:
    """Each page's content and images, in whatever order a program saved them."""
    import pikepdf

    with pikepdf.open(io.BytesIO(data)) as pdf:
        streams: list[Any] = []
        for page in pdf.pages:
            content = page.obj.get("/Contents")
            streams += list(content) if isinstance(content, pikepdf.Array) else [content]
            streams += page.resources.get("/XObject", {}).values()
        each = sorted(
            hashlib.sha256(one.read_raw_bytes()).digest() for one in streams if one is not None
        )
    return hashlib.sha256(b"".join(each)).hexdigest()
