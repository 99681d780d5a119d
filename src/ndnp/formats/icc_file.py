"""An ICC color profile that is a file of its own (ICC.1). Inside an image, less is asked of one."""

from ndnp import limits
from ndnp.files.source import Source
from ndnp.formats import icc
from ndnp.formats.base import Examination
from ndnp.formats.cursor import stray

_CLASSES = {
    "scnr": "input device",
    "mntr": "display",
    "prtr": "output device",
    "link": "device link",
    "spac": "color space",
    "abst": "abstract",
    "nmcl": "named color",
}
_CONNECTIONS = {"XYZ", "Lab"}
_SPACES = {
    *_CONNECTIONS,
    *("Luv", "YCbr", "Yxy", "RGB", "GRAY", "HSV", "HLS", "CMYK", "CMY"),
    *(f"{number:X}CLR" for number in range(1, 16)),
    *(f"MCH{number:X}" for number in range(1, 16)),
}
_INTENTS = ("perceptual", "relative colorimetric", "saturation", "absolute colorimetric")
_MATRIX = {f"{colour}{part}" for colour in "rgb" for part in ("XYZ", "TRC")}
#: Version 5 is iccMAX, which has other classes and tags.
_VERSIONS, _ICC_MAX = (2, 4), 5


def examine(source: Source) -> Examination:
    found = icc.examine(source)
    if not found.well_formed:
        return found
    data = source.read_all(limits.EMBEDDED_BYTES)
    tags = [(_word(name), start, size) for name, start, size in icc.tags(data)]
    intent = int.from_bytes(data[66:68])
    found.properties |= {
        "class_name": _CLASSES.get(found.properties["class"]),
        "connection_space": _word(data[20:24]),
        "rendering_intent": _INTENTS[intent] if intent < len(_INTENTS) else None,
        "creator": _word(data[80:84]) or None,
        "tags": [name for name, *_ in tags[:100]],
    }
    if data[8] == _ICC_MAX:
        found.checked = False
        return found
    _check_header(data, found)
    _check_tags(tags, found)
    return found


def _word(data: bytes) -> str:
    return data.decode("latin-1").strip("\0 ")


def _check_header(data: bytes, found: Examination) -> None:
    values = found.properties
    connections = _SPACES if values["class"] == "link" else _CONNECTIONS
    fields = (
        (8, "version", data[8] in _VERSIONS),
        (12, "class of device", values["class_name"]),
        (16, "color space", values["colour_space"] in _SPACES),
        (20, "connection space", values["connection_space"] in connections),
        (64, "rendering intent", values["rendering_intent"]),
    )
    for offset, name, known in fields:
        if not known:
            found.invalid("icc.content", f"The profile's {name} is unknown.", offset=offset)
    size = int.from_bytes(data[:4])
    if any(data[size:]):
        message = f"The profile is followed by {stray(len(data) - size)}."
        found.remark("icc.content", message, offset=size)


def _check_tags(tags: list[tuple[str, int, int]], found: Examination) -> None:
    names: set[str] = set()
    for name, start, size in tags:
        if name and name in names:
            found.invalid("icc.content", f"The tag {name} is there twice.", offset=start)
        elif size and start < 132 + 12 * len(tags):
            found.invalid("icc.content", f"The tag {name} lies in the header.", offset=start)
        names.add(name)
    kind = found.properties["class"]
    needed = {"desc", "cprt"} | ({"A2B0", "pseq"} if kind == "link" else {"wtpt"})
    if kind == "nmcl":
        needed |= {"ncol"} & names or {"ncl2"}
    elif kind in _CLASSES and not names & {"A2B0", "D2B0"}:
        by_space = {"GRAY": {"kTRC"}, "RGB": _MATRIX}
        needed |= by_space.get(found.properties["colour_space"], {"A2B0"})
    if missing := ", ".join(sorted(needed - names)):
        message = f"The profile lacks tags that its class requires: {missing}."
        found.invalid("icc.content", message, offset=128, expected=missing)
