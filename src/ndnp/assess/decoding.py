"""`inspect --deep`: decoding every picture of a file, to see whether its data is whole."""

import io
import warnings
import zlib
from collections.abc import Callable, Iterator
from itertools import count

from PIL import GifImagePlugin, Image, Jpeg2KImagePlugin, JpegImagePlugin, PngImagePlugin
from PIL.TiffImagePlugin import TiffImageFile

from ndnp import limits
from ndnp.files.source import Source
from ndnp.formats import jpeg
from ndnp.formats.base import Examination
from ndnp.formats.containers.expansion import CorruptError, Expansion
from ndnp.formats.containers.members import as_file, window
from ndnp.formats.jp2 import relatives
from ndnp.formats.tiff import fax
from ndnp.formats.tiff.directories import Directory, Reader, read_directories
from ndnp.formats.tiff.image import STRIP_TAGS, TILE_TAGS
from ndnp.formats.tiff.tags import Tag
from ndnp.pixels import traces

_UNCOMPRESSED = 1
_DEFLATE = (8, 32946)
#: With LZW, JPEG and PackBits.
_LIBTIFF_DECODES = (*_DEFLATE, 5, 7, 32773)
_FAX_OPTIONS = {fax.HUFFMAN: 0, fax.GROUP_3: 292, fax.GROUP_4: 293}
_MIXED, _RAW_ALLOWED = 1, 2
_GIVES_UP = "the decoder gives up part of the way through"


class _DamagedError(Exception):
    """Says what is wrong with an image's data, as the end of a sentence."""


class _DeclinedError(Exception):
    """Says why an image is not decoded, as the end of a sentence."""

    def __init__(self, reason: str = "is of a kind that cannot be decoded here") -> None:
        super().__init__(reason)


def decode(module: str, source: Source, found: Examination) -> bool:
    """Add what decoding finds, and say whether it was done."""
    try:
        with warnings.catch_warnings(action="ignore"):
            _DECODERS.get(module, _decline)(source, found)
    except _DamagedError as error:
        found.invalid("pixels.undecodable", f"The image does not decode: {error}.")
    except Exception as error:
        # Pillow has many ways to turn an image down for what it is, not for what is in its data.
        reason = error if isinstance(error, _DeclinedError) else _DeclinedError()
        found.remark("pixels.not-decoded", f"The image {reason}, so its pixels were not checked.")
        return False
    return True


def _decline(_source: Source, _found: Examination) -> None:
    raise _DeclinedError


def _afford(size: int) -> None:
    if size > limits.DECODED_BYTES:
        raise _DeclinedError(
            f"would take more than {limits.DECODED_BYTES // limits.MB} MB to decode"
        )


def _bytes_of(image: Image.Image) -> int:
    depth = 1 if image.mode in ("1", "L", "P") else 2 if image.mode.startswith("I;16") else 4
    return image.width * image.height * depth


def _load(image: Image.Image, working: int = 0) -> None:
    """`working` is what the decoder needs beside the picture."""
    _afford(_bytes_of(image) + working)
    try:
        image.load()
    except OSError as error:
        raise _DamagedError(_GIVES_UP) from error


def _frames(source: Source, found: Examination) -> None:
    is_gif = source.read_at(0, 3) == b"GIF"
    if not found.properties["frames"]:
        return
    kind = GifImagePlugin.GifImageFile if is_gif else PngImagePlugin.PngImageFile
    image = kind(io.BufferedReader(as_file(source.peek, source.size)))
    if image.width * image.height * found.properties["frames"] > 10 * limits.PIXELS:
        raise _DeclinedError("has too many frames of its size")
    for number in range(found.properties["frames"]):
        # Each frame is laid over those before it, in full color.
        _afford(image.width * image.height * 16 if number else 0)
        image.seek(number)
        _load(image)
    entries = found.properties.get("palette_entries")
    if entries and image.mode == "P" and any(image.histogram()[entries:]):
        raise _DamagedError("a pixel has a color that is not in the palette")


def _jpeg(source: Source, found: Examination) -> None:
    process = found.properties["process"].lower()
    plain = not any(word in process for word in ("arithmetic", "lossless", "differential", "-ls"))
    if not plain or set(found.properties["bits_per_sample"]) != {8}:
        raise _DeclinedError
    data = source.read_all(limits.IN_MEMORY_BYTES)
    image = JpegImagePlugin.JpegImageFile(io.BytesIO(data))
    samples = image.width * image.height * len(image.getbands())
    _afford(samples * (4 if "progressive" in process else 2))
    if traces.is_corrupt_jpeg(data):
        raise _DamagedError("its JPEG data is corrupt")


def _jpeg2000(source: Source, found: Examination) -> None:
    values, data = found.properties, source.read_all(limits.IN_MEMORY_BYTES)
    start = found.content.find(b"jp2c")[0].start if found.content else 0
    capabilities = int.from_bytes(data[start + 6 : start + 8])
    # The bare codestream is decoded, as Pillow turns down some sound boxes.
    image = Jpeg2KImagePlugin.Jpeg2KImageFile(
        io.BufferedReader(
            as_file(lambda at, size: data[start + at : start + at + size], len(data) - start)
        )
    )
    tile = min(values["tile_width"], values["width"]) * min(values["tile_height"], values["height"])
    shifted = any(values[f"{part}_origin"] for part in ("x", "y", "tile_x", "tile_y"))
    try:
        _load(image, working=5 * tile * values["components"])
    except _DamagedError:
        if (
            capabilities >> 14
            or shifted
            or values["subsampled"]
            or max(values["bits_per_sample"]) > 16
        ):
            raise _DeclinedError from None
        raise
    if found.content and not capabilities >> 14:
        if traces.stray_marker(found):
            raise _DamagedError("a tile holds bytes that no encoder writes")
        if offset := traces.filler(found):
            raise _DamagedError(f"from byte {offset:,}, its data is one value repeated")


def _tiff(source: Source, _: Examination) -> None:
    directories = read_directories(Reader(source), Examination())
    pages, image = [each for each in directories if each.kind == "image" and each.top_level], None
    for number, page in enumerate(pages):
        scheme = page.integer(Tag.COMPRESSION, _UNCOMPRESSED)
        if scheme in _FAX_OPTIONS:
            _fax(source, page, scheme)
        elif scheme in _LIBTIFF_DECODES:
            if scheme in _DEFLATE:
                _deflate(source, page)
            # libtiff is handed the whole file.
            _afford(2 * source.size)
            image = image or TiffImageFile(io.BytesIO(source.read_all(limits.IN_MEMORY_BYTES)))
            image.seek(number)
            rows = min(page.integer(Tag.ROWS_PER_STRIP, image.height), image.height)
            strip = 0 if Tag.TILE_WIDTH in page else 2 * _bytes_of(image) * rows // image.height
            _load(image, working=source.size + strip)
        elif scheme != _UNCOMPRESSED:
            raise _DeclinedError


def _parts(page: Directory) -> Iterator[tuple[int, int]]:
    """The offset and size of each strip or tile."""
    offsets, sizes = TILE_TAGS[:2] if Tag.TILE_WIDTH in page else STRIP_TAGS
    return zip(page.integers(offsets), page.integers(sizes), strict=False)


def _deflate(source: Source, page: Directory) -> None:
    """libtiff stops when it has its pixels, and so never comes to the checksum."""
    expanded = 0
    for offset, size in _parts(page) if page.integer(Tag.FILL_ORDER, 1) == 1 else ():
        expansion = Expansion(window(source, offset, size), zlib.decompressobj)
        try:
            while piece := expansion.next_piece():
                _afford(expanded := expanded + len(piece))
        except CorruptError as error:
            raise _DamagedError(f"its Deflate data {error}") from None


def _fax(source: Source, page: Directory, scheme: int) -> None:
    options = page.integer(_FAX_OPTIONS[scheme], 0)
    if options & _RAW_ALLOWED or page.integer(Tag.BITS_PER_SAMPLE, 1) != 1:
        raise _DeclinedError
    tiled, height = Tag.TILE_WIDTH in page, page.integer(Tag.LENGTH, 0)
    width = page.integer(Tag.TILE_WIDTH if tiled else Tag.WIDTH, 0)
    step = page.integer(Tag.TILE_LENGTH if tiled else Tag.ROWS_PER_STRIP, height)
    mixed, backward = bool(options & _MIXED), page.integer(Tag.FILL_ORDER, 1) == 2
    for top, (offset, size) in zip(count(0, step), _parts(page), strict=False):
        _afford(size * 24)
        rows, data = step if tiled else min(step, height - top), source.peek(offset, size)
        row = fax.broken_row(data, width, rows, scheme, mixed=mixed, backward=backward)
        if row is not None:
            raise _DamagedError(
                f"its fax codes break {'in a tile' if tiled else f'at row {top + row + 1:,}'}"
            )


def _pdf(source: Source, _: Examination) -> None:
    """Its JPEG and JPEG 2000 images. All other compression but fax and JBIG2 is undone anyway."""
    import pikepdf

    from ndnp.formats.pdf.streams import filters

    declined = None
    with pikepdf.open(io.BytesIO(source.read_all(limits.IN_MEMORY_BYTES))) as pdf:
        for stream in pdf.objects:
            methods = filters(stream) if isinstance(stream, pikepdf.Stream) else []
            try:
                if methods == ["DCTDecode"]:
                    inner = Source.of(stream.read_raw_bytes())
                    _embedded(_jpeg, inner, jpeg.examine(inner, embedded=True))
                elif methods == ["JPXDecode"]:
                    inner = Source.of(stream.read_raw_bytes())
                    boxed = inner.read_at(0, 4) != relatives.CODESTREAM
                    found = relatives.examine_jpx(inner) if boxed else relatives.examine_j2c(inner)
                    _embedded(_jpeg2000, inner, found)
                elif {"DCTDecode", "JPXDecode", "CCITTFaxDecode", "JBIG2Decode"} & set(methods):
                    raise _DeclinedError
            except _DamagedError as error:
                raise _DamagedError(f"in object {stream.objgen[0]}, {error}") from None
            except _DeclinedError as error:
                declined = declined or _DeclinedError(f"in object {stream.objgen[0]} {error}")
    if declined:
        raise declined


def _embedded(
    decoder: Callable[[Source, Examination], None], source: Source, found: Examination
) -> None:
    if not found.properties.get("width"):
        raise _DamagedError("its structure is broken")
    decoder(source, found)


_DECODERS: dict[str, Callable[[Source, Examination], None]] = {
    "tiff": _tiff,
    "jpeg": _jpeg,
    "gif": _frames,
    "png": _frames,
    "pdf": _pdf,
    **dict.fromkeys(("jp2", "jpx", "jph", "j2c", "jhc"), _jpeg2000),
}
