"""The description inside a page's images, read and replaced without touching a pixel."""

from pathlib import Path
from typing import Any

from ndnp.files.source import Source
from ndnp.formats.xmp import read_xmp


def read_rdf(file: Path, kind: str) -> dict[str, Any] | None:
    """The Dublin Core of a "jp2" or "pdf", if it has any. A damaged file raises `FaultError`."""
    from ndnp.production.embedded import jp2, pdf

    with Source.open(file) as source:
        packets = jp2.packets(source) if kind == "jp2" else pdf.packets(source)
    return next(filter(None, map(dublin_core, packets)), None)


def dublin_core(packet: bytes) -> dict[str, Any] | None:
    properties, _ = read_xmp(packet)
    return properties if any(name.startswith("dc:") for name in properties or ()) else None
