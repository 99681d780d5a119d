"""Opens a PDF and puts it through every check, from its objects up to its pages."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import pikepdf
from pikepdf import settings

from ndnp import limits
from ndnp.formats.base import Examination
from ndnp.formats.patterns import find
from ndnp.formats.pdf import catalog, images, metadata, navigation, objects, streams
from ndnp.formats.pdf.content.painter import Painter
from ndnp.formats.pdf.document import Document, TooLargeError
from ndnp.formats.pdf.layers import describe_layers, hidden_text
from ndnp.formats.pdf.pages import describe_pages, read_pages
from ndnp.formats.pdf.strict import check_strictly

# With no handler anywhere, Python would print qpdf's complaints on standard error.
logging.getLogger("pikepdf").addHandler(logging.NullHandler())

#: False with pikepdf 10.13, the last that has wheels for Intel Macs and macOS 14.
_HAS_LIMITS = hasattr(settings, "set_qpdf_limits")
#: In the words of the report, and as pikepdf names them.
_PERMISSIONS = {
    "print": "print_lowres",
    "print in full quality": "print_highres",
    "copy": "extract",
    "read aloud": "accessibility",
    "edit": "modify_other",
    "annotate": "modify_annotation",
    "fill in forms": "modify_form",
    "assemble": "modify_assembly",
}


def check_body(data: bytes, found: Examination, strict: bool = False) -> None:
    try:
        with _bounded(data), _open(data) as pdf:
            found.properties.update(
                encrypted=pdf.is_encrypted,
                needs_password=False,
                restrictions=[
                    word for word, name in _PERMISSIONS.items() if not getattr(pdf.allow, name)
                ],
            )
            _check(Document(pdf, data, found), strict)
    except pikepdf.PasswordError:
        _locked(found)
    except TooLargeError as error:
        _too_large(found, error.offset)
    except objects.QPDF_ERRORS as error:
        if "unsupported encryption" in str(error).lower():
            _locked(found)
        elif (offset := streams.find_oversized_table(data)) is not None:
            _too_large(found, offset)
        else:
            objects.report(str(error), found)
            found.well_formed = False


@contextmanager
def _bounded(data: bytes) -> Iterator[None]:
    """Bound the streams that qpdf expands unasked: those of objects and cross-references."""
    if (offset := streams.find_oversized_lzw(data)) is not None:
        raise TooLargeError(offset)
    must_look = not _HAS_LIMITS or find(data, b"/ObjStm") >= 0
    if must_look and (offset := streams.find_oversized_table(data)) is not None:
        raise TooLargeError(offset)
    if not _HAS_LIMITS:
        yield
        return
    most = limits.EXPANDED_BYTES
    before = settings.set_qpdf_limits(
        flate_max_memory=most, png_max_memory=most, run_length_max_memory=most, tiff_max_memory=most
    )
    try:
        yield
    finally:
        settings.set_qpdf_limits(**before)  # type: ignore[arg-type]


def _open(data: bytes) -> pikepdf.Pdf:
    # Left to itself, pikepdf rebuilds a broken cross-reference table and mends the page tree.
    options: dict[str, Any] = {"attempt_recovery": False, "inherit_page_attributes": False}
    if _HAS_LIMITS:
        options["conversion_mode"] = "implicit"
    return pikepdf.open(io.BytesIO(data), **options)


def _check(document: Document, strict: bool) -> None:
    found = document.found
    all_streams = objects.read_objects(document)
    pages = read_pages(document) if found.well_formed else []
    if not found.well_formed:
        return
    catalog.check_catalog(document)
    metadata.check_metadata(document)
    if strict:
        check_strictly(document)
    navigation.check_navigation(document, pages)
    painter = Painter(document)
    paintings = [painter.paint(page) for page in pages]
    found.properties.update(describe_pages(pages), fonts=sorted(painter.fonts))
    holders = (document.pdf.Root, *(page.node for page in pages))
    found.properties["private_data"] = any("/PieceInfo" in holder for holder in holders)
    shown = None
    if paintings and all(painting.complete for painting in paintings):
        found.properties["has_text"] = any(painting.has_text for painting in paintings)
        found.properties["image_count"] = sum(painting.images for painting in paintings)
        shown = paintings[0].largest
        found.properties.update(describe_layers(pages[0], paintings[0]))
        found.text = hidden_text(paintings[0])
    images.check_images(document, all_streams, shown)
    streams.check_remaining(document, all_streams)
    # Last, as qpdf mends the page tree while it does this.
    objects.check_linearisation(document)


def _locked(found: Examination) -> None:
    found.checked = False
    found.properties.update(encrypted=True, needs_password=True, restrictions=["open"])
    found.remark("pdf.password", "The PDF needs a password or key, so it could not be checked.")


def _too_large(found: Examination, offset: int | None) -> None:
    found.checked = False
    most = f"{limits.EXPANDED_BYTES / limits.MB:,.0f} MB"
    found.remark(
        "pdf.too-large",
        f"The PDF's compressed data expands beyond the limit of {most}, or holds more "
        "objects or instructions than ndnp takes, so it was not checked to the end.",
        offset=offset,
        expected=f"at most {most}",
    )
