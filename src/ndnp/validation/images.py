"""The checks that take a page's images together."""

from collections.abc import Mapping

from ndnp.findings import Fault
from ndnp.validation.damage import damaged_derivatives
from ndnp.validation.model import IMAGES, Examined


def check_images(page: Mapping[str, Examined], deep: bool) -> list[tuple[str, Fault]]:
    """Called before the files' digests are taken. Only `deep` decodes a sound image."""
    damaged = damaged_derivatives(page)
    faults = list(damaged.items())
    if deep:
        from ndnp.pixels.compare import look

        sound = {kind: page[kind] for kind in IMAGES if kind in page and kind not in damaged}
        faults += look({kind: (each.source, each.examination) for kind, each in sound.items()})
    return [(page[kind].file.path, fault) for kind, fault in faults]
