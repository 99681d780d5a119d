"""MIX 0.2 and PREMIS 1 for one file, in the shape that the DVV gives them and loaders read."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ndnp.metadata.elements import Element, add, leaves, put, start
from ndnp.xmlkit.names import tag

_FORMAT = "BasicImageParameters/Format"
_SCANNER = "ImageCreation/ScanningSystemCapture/ScanningSystemHardware"
_SPATIAL = "ImagingPerformanceAssessment/SpatialMetrics"
#: Where MIX keeps each property of an image, in the order that its schema wants.
_MIX = {
    "compression": f"{_FORMAT}/Compression/CompressionScheme",
    "photometric": f"{_FORMAT}/PhotometricInterpretation/ColorSpace",
    "file_source": "ImageCreation/SourceType",
    "artist": "ImageCreation/ImageProducer",
    "make": f"{_SCANNER}/ScannerManufacturer",
    "model": f"{_SCANNER}/ScannerModel/ScannerModelName",
    "resolution_unit": f"{_SPATIAL}/SamplingFrequencyUnit",
    "x_resolution": f"{_SPATIAL}/XSamplingFrequency",
    "y_resolution": f"{_SPATIAL}/YSamplingFrequency",
    "width": f"{_SPATIAL}/ImageWidth",
    "height": f"{_SPATIAL}/ImageLength",
    "bits_per_sample": "ImagingPerformanceAssessment/Energetics/BitsPerSample",
}
_MIX_LEAVES = {name: path.rpartition("/")[2] for name, path in _MIX.items()}
_JPEG_2000 = 34712
_MIME = {"tiff": "image/tiff", "jp2": "image/jp2", "pdf": "application/pdf"}
_ALGORITHMS = {"sha256": "SHA-256", "sha1": "SHA-1"}
_FORMAT_NAME = "objectCharacteristics/format/formatDesignation/formatName"
_APPLICATION = "creatingApplication/creatingApplicationName"
_CREATED = "creatingApplication/dateCreatedByApplication"


@dataclass(frozen=True, slots=True)
class Technical:
    """What a signed METS records about a file."""

    size: int | None
    #: By hashlib name.
    digests: dict[str, str]
    mime: str | None = None
    application: str | None = None
    created: str | None = None
    #: The MIX values of an image, by property name.
    image: dict[str, str] = field(default_factory=dict)


def describe(
    kind: str, properties: Mapping[str, Any], size: int, digests: dict[str, str]
) -> Technical:
    """From the properties that the format module `kind` extracted."""
    image = {name: properties.get(name) for name in _MIX} if kind == "tiff" else {}
    if kind == "jp2":
        image = {name: properties.get(name) for name in ("width", "height", "bits_per_sample")}
        image["compression"] = _JPEG_2000
    return Technical(
        size,
        digests,
        _MIME.get(kind, "text/xml"),
        properties.get("software") if kind in ("tiff", "alto") else None,
        properties.get("date_time" if kind == "tiff" else "created"),
        {name: _mix_value(value) for name, value in image.items() if value is not None},
    )


def write_mix(parent: Element, technical: Technical) -> None:
    mix = start(parent, "mix:mix")
    for name, path in _MIX.items():
        if name == "file_source":
            add(mix, "mix:ImageCreation")
        put(mix, "mix", path, technical.image.get(name))


def write_premis(parent: Element, path: str, technical: Technical, exempt: Iterable[str]) -> None:
    premis = start(parent, "premis:object")
    put(premis, "premis", "objectIdentifier/objectIdentifierType", "file")
    put(premis, "premis", "objectIdentifier/objectIdentifierValue", path)
    add(premis, "premis:objectCategory", "File")
    characteristics = add(premis, "premis:objectCharacteristics")
    for name, digest in technical.digests.items():
        fixity = add(characteristics, "premis:fixity")
        add(fixity, "premis:messageDigestAlgorithm", _ALGORITHMS[name])
        add(fixity, "premis:messageDigest", digest)
        add(fixity, "premis:messageDigestOriginator", "ndnp-py")
    add(characteristics, "premis:size", technical.size)
    put(premis, "premis", _FORMAT_NAME, technical.mime)
    if codes := sorted(set(exempt)):
        exemptions = start(
            add(characteristics, "premis:significantProperties"), "ndnp:exemptionSet"
        )
        for code in codes:
            add(exemptions, "ndnp:code", code)
    add(premis, "premis:creatingApplication")
    put(premis, "premis", _APPLICATION, technical.application)
    put(premis, "premis", _CREATED, technical.created)


def read_fixity(premis: Element) -> Technical:
    """Only the size and the digests."""
    names = {written: name for name, written in _ALGORITHMS.items()}
    digests = {
        names[fixity["messageDigestAlgorithm"]]: fixity.get("messageDigest", "").lower()
        for fixity in map(leaves, premis.iter(tag("premis:fixity")))
        if fixity.get("messageDigestAlgorithm") in names
    }
    size = next(((each.text or "").strip() for each in premis.iter("{*}size")), "")
    return Technical(int(size) if size.isdecimal() and len(size) < 20 else None, digests)


def read_technical(premis: Element, mix: Element | None) -> Technical:
    fixity, values, image = read_fixity(premis), leaves(premis), {} if mix is None else leaves(mix)
    return Technical(
        fixity.size,
        fixity.digests,
        values.get(_leaf(_FORMAT_NAME)),
        values.get(_leaf(_APPLICATION)),
        values.get(_leaf(_CREATED)),
        {name: image[leaf] for name, leaf in _MIX_LEAVES.items() if leaf in image},
    )


def _leaf(path: str) -> str:
    return path.rpartition("/")[2]


def _mix_value(value: object) -> str:
    if isinstance(value, list):
        return ",".join(map(str, value))
    return f"{value:.10g}" if isinstance(value, float) else str(value)
