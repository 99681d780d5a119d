"""The checks that take a page's images together."""

from collections.abc import Mapping

from ndnp.findings import Fault
from ndnp.validation.damage import damaged_derivatives
from ndnp.validation.model import IMAGES, Examined
from ndnp.validation.settings import Settings


def check_images(
    page: Mapping[str, Examined], settings: Settings, is_target: bool
) -> list[tuple[str, Fault]]:
    """Called before the files' digests are taken. Only `--deep` decodes a sound image."""
    damaged = damaged_derivatives(page)
    faults = list(damaged.items())
    if settings.deep:
        from ndnp.validation.scans import look_at

        faults += look_at(page, [k for k in IMAGES if k not in damaged], settings, is_target)
    return [(page[kind].file.path, fault) for kind, fault in faults]
