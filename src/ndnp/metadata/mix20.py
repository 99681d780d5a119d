"""An inspected image as MIX 2.0 (NISO Z39.87)."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import starmap
from typing import Any
from urllib.parse import quote

from lxml import etree

from ndnp.errors import NdnpError
from ndnp.findings import InspectedFile
from ndnp.metadata.elements import Element, add
from ndnp.metadata.outline import Outline, fill, serialise, serialise_in_pieces, slot
from ndnp.xmlkit.names import NS, tag

MIX = "http://www.loc.gov/mix/v20"

# By the codes of TIFF, which the JPEG module also uses for its unit.
_COLOUR_SPACES = {
    0: "WhiteIsZero",
    1: "BlackIsZero",
    2: "RGB",
    3: "PaletteColor",
    4: "TransparencyMask",
    5: "CMYK",
    6: "YCbCr",
    8: "CIELab",
}
_UNITS = {1: "no absolute unit of measurement", 2: "in.", 3: "cm"}
_ORIENTATIONS = {
    1: "normal*",
    2: "normal, image flipped",
    3: "normal, rotated 180°",
    4: "normal, image flipped, rotated 180°",
    5: "normal, image flipped, rotated cw 90°",
    6: "normal, rotated ccw 90°",
    7: "normal, image flipped, rotated ccw 90°",
    8: "normal, rotated cw 90°",
}
_INCH, _UNCOMPRESSED, _FLOATING_POINT = 2, 1, 3


def mix_document(files: Sequence[InspectedFile]) -> bytes:
    return b"".join(mix_pieces(files))


def mix_pieces(files: Sequence[InspectedFile]) -> Iterator[bytes]:
    """MIX describes one image, so several are gathered in a METS document."""
    images = [file for file in files if _is_an_image(file)]
    if not images:
        raise NdnpError("MIX describes images, and no image could be read.")
    return _mets(images) if images[1:] else iter([serialise(_mix(images[0]))])


def describe_image(file: InspectedFile) -> Element | None:
    return _mix(file) if _is_an_image(file) else None


def _is_an_image(file: InspectedFile) -> bool:
    found = file.properties
    return file.status != "not-well-formed" and all(_count(found, n) for n in ("width", "height"))


def _mix(file: InspectedFile) -> Element:
    found = file.properties
    outline = {
        "BasicDigitalObjectInformation": _object(file),
        "BasicImageInformation": _image(found),
        "ImageCaptureMetadata": _capture(found),
        "ImageAssessmentMetadata": _assessment(found),
    }
    return fill(etree.Element(f"{{{MIX}}}mix", nsmap={"mix": MIX}), outline)


def _object(file: InspectedFile) -> Outline:
    found = file.properties
    scheme = found.get("compression_name")
    if found.get("compression") == _UNCOMPRESSED:
        scheme = "Uncompressed"
    elif transform := found.get("transform"):
        scheme = f"JPEG 2000, {transform}"
    elif process := found.get("process"):
        scheme = f"JPEG, {process}"
    return {
        "ObjectIdentifier": {"objectIdentifierType": "path", "objectIdentifierValue": file.path},
        "fileSize": file.size,
        "FormatDesignation": {"formatName": file.mime, "formatVersion": file.version},
        "FormatRegistry": file.puid
        and {"formatRegistryName": "PRONOM", "formatRegistryKey": file.puid},
        "byteOrder": "little endian"
        if found.get("byte_order") == "little-endian"
        else "big endian",
        "Compression": {
            "compressionScheme": scheme,
            "compressionRatio": _rational(found.get("compression_ratio")),
        },
        "Fixity": {"messageDigestAlgorithm": "SHA-256", "messageDigest": file.sha256},
    }


def _image(found: dict[str, Any]) -> Outline:
    profile = {
        "iccProfileName": found.get("icc_name"),
        "iccProfileVersion": found.get("icc_version"),
    }
    levels = found.get("levels")
    options = {
        "Tiles": {
            "tileWidth": _count(found, "tile_width"),
            "tileHeight": _count(found, "tile_height"),
        },
        "qualityLayers": _count(found, "layers"),
        # Each decomposition adds one resolution to the full one.
        "resolutionLevels": levels + 1 if isinstance(levels, int) else None,
    }
    return {
        "BasicImageCharacteristics": {
            "imageWidth": found["width"],
            "imageHeight": found["height"],
            "PhotometricInterpretation": {
                "colorSpace": _COLOUR_SPACES.get(found.get("photometric", -1))
                or found.get("colour_space"),
                "ColorProfile": {"IccProfile": profile},
            },
        },
        "SpecialFormatCharacteristics": {
            "JPEG2000": {"EncodingOptions": options if "layers" in found else None}
        },
    }


def _capture(found: dict[str, Any]) -> Outline:
    return {
        "GeneralCaptureInformation": {
            "dateTimeCreated": found.get("date_time"),
            "imageProducer": found.get("artist"),
        },
        "ScannerCapture": {
            "scannerManufacturer": found.get("make"),
            "ScannerModel": {"scannerModelName": found.get("model")},
            "ScanningSystemSoftware": {"scanningSoftwareName": found.get("software")},
        },
        "orientation": _ORIENTATIONS.get(found.get("orientation", 0)),
    }


def _assessment(found: dict[str, Any]) -> Outline:
    across, down = _rational(found.get("x_resolution")), _rational(found.get("y_resolution"))
    bits = [each for each in found.get("bits_per_sample") or () if each > 0]
    unit = "floating point" if found.get("sample_format") == _FLOATING_POINT else "integer"
    return {
        "SpatialMetrics": across
        and {
            "samplingFrequencyUnit": _UNITS.get(found.get("resolution_unit", _INCH)),
            "xSamplingFrequency": across,
            "ySamplingFrequency": down,
        },
        "ImageColorEncoding": {
            "BitsPerSample": bits and {"bitsPerSampleValue": bits, "bitsPerSampleUnit": unit},
            "samplesPerPixel": _count(found, "samples_per_pixel") or _count(found, "components"),
        },
    }


def _count(found: dict[str, Any], name: str) -> int | None:
    """A property, if it is a positive integer as MIX requires: a faulty file's may not be."""
    value = found.get(name)
    return value if type(value) is int and value > 0 else None


def _rational(number: float | None) -> Outline | None:
    if not number:
        return None
    fraction = Fraction(number).limit_denominator(10_000)
    return {"numerator": fraction.numerator, "denominator": fraction.denominator}


def _mets(images: Sequence[InspectedFile]) -> Iterator[bytes]:
    def start(name: str, /, **attributes: str) -> Element:
        return etree.Element(tag(f"mets:{name}"), attributes, {"mets": NS["mets"]})

    def section(number: int, file: InspectedFile) -> Element:
        made = start("techMD", ID=f"mix{number}")
        add(add(made, "mets:mdWrap", MDTYPE="NISOIMG"), "mets:xmlData").append(_mix(file))
        return made

    def entry(number: int, file: InspectedFile) -> Element:
        made = start("file", ID=f"file{number}", ADMID=f"mix{number}")
        place = {"LOCTYPE": "URL", tag("xlink:href"): quote(file.path, errors="surrogateescape")}
        etree.SubElement(made, tag("mets:FLocat"), place, {"xlink": NS["xlink"]})
        return made

    mets, numbered = start("mets"), list(enumerate(images, 1))
    slot(add(mets, "mets:amdSec"))
    slot(add(add(mets, "mets:fileSec"), "mets:fileGrp"))
    slot(add(add(mets, "mets:structMap"), "mets:div"))
    pointers = (start("fptr", FILEID=f"file{number}") for number, _ in numbered)
    return serialise_in_pieces(mets, starmap(section, numbered), starmap(entry, numbered), pointers)
