"""The newspaper pages in a folder of real batches, each as its best image."""

import io
from collections.abc import Iterator
from pathlib import Path

from PIL import Image

from ndnp.files.source import Source
from ndnp.formats import pdf
from ndnp.pixels.scan.excerpt import Excerpt
from ndnp.pixels.scan.lines import find_lines


def real_pages(folder: Path) -> Iterator[tuple[str, Path, Image.Image]]:
    """With its paper, which is the first folder of its path. Targets have no running text."""
    for path in sorted(folder.rglob("*.pdf")):
        found = pdf.examine(Source.of(path.read_bytes()))
        if not found.well_formed or found.content is None:
            continue
        image = Image.open(io.BytesIO(found.content)).convert("L")
        lines = find_lines(Excerpt.of(image).page)
        if lines and len(lines.patches) >= 20:
            if (jp2 := path.with_suffix(".jp2")).exists():
                path, image = jp2, Image.open(jp2).convert("L")
            yield path.relative_to(folder).parts[0], path, image
