"""PDF (ISO 32000).

qpdf, through pikepdf, parses the objects, with its repairs turned off. What they mean is checked
here. Damage and a structure that leaves a reader guessing make a file invalid; the liberties that
common producers take, and every reader allows, are remarks.
"""

from ndnp import limits
from ndnp.files.source import Source
from ndnp.formats.base import Examination
from ndnp.formats.pdf.envelope import check_envelope


def examine(source: Source, strict: bool = False) -> Examination:
    """Check a PDF. The result's `content` is the JPEG on its first page, if that has one."""
    found = Examination()
    data = check_envelope(source.read_all(limits.IN_MEMORY_BYTES), found)
    if found.well_formed:
        # Importing pikepdf takes as long as checking several pages.
        from ndnp.formats.pdf.body import check_body

        check_body(data, found, strict)
    return found


def examine_strictly(source: Source) -> Examination:
    """For `inspect`, which holds a file to the standard where the DVV did not."""
    return examine(source, strict=True)
