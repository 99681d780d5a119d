"""The properties that a policy's rules can test, each named for its module: `wave.sample_rate`."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from ndnp.findings import InspectedFile
from ndnp.formats.registry import BUILT_IN, formats
from ndnp.profile.grammar import known_properties

_OF_ANY_FILE = ("path", "format", "puid", "mime", "status", "size", "module")
_ICC = "icc_name icc_version icc_class icc_colour_space"
_PICTURE = "version width height bits_per_sample samples_per_pixel colour_space compression_name"
_SOUND = (
    "profiles encoding byte_order channels sample_rate bit_depth frames duration data_offset "
    "data_bytes markers title artist copyright comment"
)
_BROADCAST = (
    "version description originator originator_reference date time time_reference umid "
    "coding_history loudness_value loudness_range loudness_true_peak loudness_momentary "
    "loudness_short_term"
)
_TEXT = "encoding byte_order_mark characters lines line_endings control_characters"
_PAGE = "version doctype encoding title language links images scripts"
#: Beside those that profiles know for TIFF, JP2 and PDF.
_OWN = {
    "tiff": "profiles lowest_version xmp",
    "jpx": "codestreams",
    "jpeg": (
        "version width height components bits_per_sample sampling process scans restart_interval "
        "headers comments make model software artist date_time orientation resolution_unit "
        f"x_resolution y_resolution xmp {_ICC}"
    ),
    "gif": f"{_PICTURE} byte_order frames interlaced transparency loops comments applications",
    "png": (
        f"{_PICTURE} frames interlaced transparency palette_entries x_resolution y_resolution "
        f"gamma srgb_intent modified software artist text {_ICC}"
    ),
    "icc": (
        "version class class_name colour_space connection_space rendering_intent name creator tags"
    ),
    "wave": f"{_SOUND} format_tag channel_mask block_align bytes_per_second created software bwf "
    + " ".join(f"bwf.{name}" for name in _BROADCAST.split()),
    "aiff": _SOUND,
    "zip": "members expanded_bytes methods comment restrictions",
    "tar": "version members expanded_bytes",
    "gzip": "members expanded_bytes streams original_name comment modified",
    "pdf": "claims",
    "html": _PAGE,
    "xhtml": f"{_PAGE} checked_against",
    "xml": "version encoding doctype root namespace namespaces schema checked_against",
    **dict.fromkeys(("text", "utf-8", "ascii"), _TEXT),
}
#: These are worked out from a page's METS, so `inspect` does not have them.
_OF_BATCHES = (
    "expected_",
    "source",
    "file_size",
    "size",
    "tile_size",
    "code_block_size",
    "rdf",
    "resolution_shown",
)


@cache
def properties_of(module: str) -> list[str]:
    kind = "jp2" if module in ("jpx", "jph", "j2c", "jhc") else module
    shared = [name.partition(".")[2] for name in known_properties() if name.startswith(f"{kind}.")]
    own = _OWN.get(module, "").split()
    return [name for name in shared if not name.startswith(_OF_BATCHES)] + own


def testable(named: list[str]) -> set[str]:
    """Every property of ours, and those of the `named` that belong to a plug-in."""
    plugged = {each.key for each in formats()[0] if each not in BUILT_IN}
    return {
        *(f"file.{name}" for name in _OF_ANY_FILE),
        *(f"{each.key}.{name}" for each in BUILT_IN for name in properties_of(each.key)),
        *(name for name in named if name.partition(".")[0] in plugged),
    }


def facts_of(file: InspectedFile) -> dict[str, Any]:
    facts = {f"file.{name}": getattr(file, name) for name in _OF_ANY_FILE}
    if file.module:
        facts |= dict.fromkeys(f"{file.module}.{name}" for name in properties_of(file.module))
        facts |= _flat(file.module, file.properties)
    return facts


def _flat(prefix: str, values: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    for name, value in values.items():
        yield f"{prefix}.{name}", value
        if isinstance(value, dict):
            yield from _flat(f"{prefix}.{name}", value)
