"""The checks that take a page's images together."""

from collections.abc import Mapping

from ndnp.findings import Fault
from ndnp.validation.model import IMAGES, Examined


def check_images(page: Mapping[str, Examined], deep: bool) -> list[tuple[str, Fault]]:
    """Called before the files' digests are taken. Only `deep` decodes anything."""
    if not deep:
        return []
    from ndnp.pixels.compare import look

    images = {kind: (page[kind].source, page[kind].examination) for kind in IMAGES if kind in page}
    return [(page[kind].file.path, fault) for kind, fault in look(images)]
