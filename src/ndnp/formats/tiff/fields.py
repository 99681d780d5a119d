"""Each entry of a directory on its own: its order, type, count and value."""

import re
from datetime import datetime
from itertools import pairwise

from ndnp.formats.base import Examination
from ndnp.formats.tiff.directories import Directory, Entry
from ndnp.formats.tiff.tags import CODES, DEFINITIONS, INTEGER, Definition, Tag, Type, label

_DATE = re.compile(
    r"\d{4}:(0[1-9]|1[0-2]):(0[1-9]|[12]\d|3[01]) ([01]\d|2[0-4]):[0-5]\d:\d\d", re.ASCII
)
_DATE_BYTES = 20
#: Readers refuse an image in which one of these has several values.
_SINGLE = (
    Tag.WIDTH,
    Tag.LENGTH,
    Tag.SAMPLES_PER_PIXEL,
    Tag.ROWS_PER_STRIP,
    Tag.PLANAR_CONFIGURATION,
    Tag.TILE_WIDTH,
    Tag.TILE_LENGTH,
)


def check_fields(directory: Directory, result: Examination) -> bool:
    """Whether the tags that hold integers can be read, so that the image can be judged."""
    _check_order(directory, result)
    _check_alignment(directory, result)
    readable = True
    for tag, entry in sorted(directory.tags.items()):
        name = label(tag, directory.kind)
        definition = DEFINITIONS[directory.kind].get(tag)
        if definition is None:
            if entry.type not in CODES:
                message = f"Tag {name} has the unknown type {entry.type}, so readers skip it."
                result.remark("tiff.unknown-type", message, offset=entry.offset)
        elif _has_shape(entry, definition, name, result):
            _check_value(directory, entry, definition, name, result)
        elif definition.types == INTEGER:
            readable = False
    return readable


def iso_date(text: str | None) -> str | None:
    try:
        return datetime.strptime(text or "", "%Y:%m:%d %H:%M:%S").isoformat()
    except ValueError:
        return None


def _check_order(directory: Directory, result: Examination) -> None:
    for before, entry in pairwise(directory.entries):
        name = label(entry.tag, directory.kind)
        if entry.tag == before.tag:
            message = f"Tag {name} occurs twice, and readers differ on which counts."
            result.remark("tiff.repeated-tag", message, offset=entry.offset)
        elif entry.tag < before.tag:
            message = f"Tag {name} comes after tag {before.tag}; tags must be in ascending order."
            result.invalid("tiff.tag-order", message, offset=entry.offset)
            return


def _check_alignment(directory: Directory, result: Examination) -> None:
    odd = next((entry for entry in directory.entries if entry.start % 2), None)
    if directory.offset % 2:
        what, start = "A directory", directory.offset
    elif odd:
        what, start = f"The value of tag {label(odd.tag, directory.kind)}", odd.start
    else:
        return
    message = f"{what} begins at the odd offset {start:,}; TIFF 6.0 requires an even one."
    result.invalid("tiff.odd-offset", message, offset=start)


def _has_shape(entry: Entry, definition: Definition, name: str, result: Examination) -> bool:
    if entry.type not in definition.types:
        found = Type(entry.type).name if entry.type in CODES else f"type {entry.type}"
        wanted = "SHORT or LONG" if definition.types == INTEGER else definition.types[0].name
        rule, message = "tiff.tag-type", f"Tag {name} is stored as {found}; it must be {wanted}."
    elif entry.length < definition.count or (entry.length > 1 and entry.tag in _SINGLE):
        found, wanted = str(entry.length), str(definition.count)
        rule, message = "tiff.tag-count", f"Tag {name} holds {found} values; it needs {wanted}."
    else:
        return True
    result.invalid(rule, message, offset=entry.offset, expected=wanted, found=found)
    return False


def _check_value(
    directory: Directory, entry: Entry, definition: Definition, name: str, result: Examination
) -> None:
    if definition.values is not None:
        value = directory.integer(entry.tag, 0)
        if value not in definition.values:
            message = f"Tag {name} is {value}, which has no meaning."
            if definition.forgiven:
                result.remark("tiff.unknown-code", message, offset=entry.offset, found=str(value))
            else:
                result.invalid("tiff.tag-value", message, offset=entry.offset, found=str(value))
    elif entry.tag == Tag.DATE_TIME:
        _check_date(directory, entry, result)
    elif entry.tag == Tag.GEO_KEY_DIRECTORY:
        values = directory.integers(entry.tag)
        keys = list(values[4::4][: values[3]])
        if len(keys) < values[3] or keys != sorted(keys):
            message = f"The keys of tag {name} are incomplete or out of order."
            result.invalid("tiff.tag-value", message, offset=entry.offset)
    elif entry.type == Type.ASCII and entry.size:
        data = directory.data(entry.tag)
        if not (data.isascii() and data.endswith(b"\0")):
            message = f"Tag {name} is not ASCII text that ends with a NUL."
            result.remark("tiff.text", message, offset=entry.start)


def _check_date(directory: Directory, entry: Entry, result: Examination) -> None:
    text = directory.data(entry.tag).partition(b"\0")[0].decode("latin-1")[:100]
    start, form = f'The date in tag {label(entry.tag)} is "{text}"', "YYYY:MM:DD HH:MM:SS"
    where = {"offset": entry.start, "found": text}
    if not _DATE.fullmatch(text):
        message = f"{start}; it must be a date in the form {form}."
        result.invalid("tiff.date-format", message, expected=form, **where)
    elif entry.length < _DATE_BYTES:
        result.invalid("tiff.date-format", f"{start}, but lacks its closing NUL.", **where)
    elif not iso_date(text):
        result.remark("tiff.impossible-date", f"{start}, which is not in the calendar.", **where)
