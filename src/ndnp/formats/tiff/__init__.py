"""TIFF 6.0, judged from its directories: the image data is located, but not read."""

from ndnp.files.source import Source
from ndnp.findings import Severity
from ndnp.formats import icc
from ndnp.formats.base import Examination
from ndnp.formats.tiff.directories import Directory, Reader, StructureError, read_directories
from ndnp.formats.tiff.fields import check_fields
from ndnp.formats.tiff.image import check_image
from ndnp.formats.tiff.layout import Structures, check_layout
from ndnp.formats.tiff.properties import describe, main_image
from ndnp.formats.tiff.tags import BYTES, Tag
from ndnp.formats.xmp import read_xmp

#: In the first image's tag 254, this marks a page layout of TIFF/IT.
_FINAL_PAGE_FLAG = 8


def examine(source: Source) -> Examination:
    """`content` lists the (offset, length) of each strip or tile of the main image."""
    result = Examination()
    try:
        _examine(source, result)
    except StructureError as error:
        result.well_formed = False
        result.add(error.fault)
    return result


def _examine(source: Source, result: Examination) -> None:
    reader = Reader(source)
    if reader.big:
        message = "This is a BigTIFF file, which readers of TIFF 6.0 cannot open."
        result.invalid("tiff.bigtiff", message, offset=2, expected="TIFF 6.0", found="BigTIFF")
    directories = read_directories(reader, result)
    main, structures = main_image(directories), Structures(directories)
    result.properties = describe(main, directories)
    for directory in directories:
        readable = check_fields(directory, result)
        if directory.kind != "image":
            continue
        layout = None
        if readable and check_image(directory, result):
            if _is_elsewhere(directory, directories[0]):
                continue
            layout = check_layout(directory, structures, result)
        _check_embedded(directory, result)
        if directory is main:
            result.content = layout
            result.well_formed &= layout is not None
            source.mark_image(layout or ())


def _is_elsewhere(image: Directory, first: Directory) -> bool:
    """A TIFF/IT page describes images whose pixels are in other files."""
    is_page = first.integer(Tag.NEW_SUBFILE_TYPE, 0) & _FINAL_PAGE_FLAG
    return bool(is_page) and image is not first and image.integers(Tag.STRIP_BYTE_COUNTS) == (0,)


def _check_embedded(image: Directory, result: Examination) -> None:
    if (entry := image.tags.get(Tag.ICC_PROFILE)) and entry.type in BYTES:
        icc.examine_embedded(image.data(entry.tag), entry.start, result, Severity.ERROR)
    if (entry := image.tags.get(Tag.XMP)) and entry.type in BYTES:
        xmp, faults = read_xmp(image.data(entry.tag))
        result.properties.setdefault("xmp", xmp)
        for fault in faults:
            result.remark("tiff.xmp", fault.message, offset=entry.start)
