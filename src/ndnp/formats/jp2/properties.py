"""A JP2's properties, from jpylyzer's tree."""

from functools import partial
from typing import Any

from ndnp.formats.jp2.structure import SOT, Outline

_PROGRESSIONS = dict(enumerate(["LRCP", "RLCP", "RPCL", "PCRL", "CPRL"]))
_TRANSFORMS = {0: "9-7 irreversible", 1: "5-3 reversible"}
_COLOUR_METHODS = {1: "enumerated", 2: "restricted ICC", 3: "any ICC", 4: "vendor"}
_COLOUR_SPACES = {16: "sRGB", 17: "greyscale", 18: "sYCC"}
_SETTINGS = {b"\xff\x52": "COD", b"\xff\x53": "COC", b"\xff\x5c": "QCD", b"\xff\x5d": "QCC"}
_RGN, _POC = b"\xff\x5e", b"\xff\x5f"
_WHOLE_PRECINCT = 1 << 15

_HEADER, _STREAM = "jp2HeaderBox/", "contiguousCodestreamBox/"
_VALUES = {
    "width": _HEADER + "imageHeaderBox/width",
    "height": _HEADER + "imageHeaderBox/height",
    "components": _STREAM + "siz/csiz",
    "x_origin": _STREAM + "siz/xOsiz",
    "y_origin": _STREAM + "siz/yOsiz",
    "tile_x_origin": _STREAM + "siz/xTOsiz",
    "tile_y_origin": _STREAM + "siz/yTOsiz",
    "tile_width": _STREAM + "siz/xTsiz",
    "tile_height": _STREAM + "siz/yTsiz",
    "tiles": _STREAM + "siz/numberOfTiles",
    "layers": _STREAM + "cod/layers",
    "compression_ratio": "compressionRatio",
}


def describe(tree: Any, outline: Outline) -> dict[str, Any]:
    value, values = partial(_value, tree), partial(_values, tree)
    in_tiles = {marker.type for tile in outline.find(SOT) for marker in tile.children}
    colours = _nodes(tree, _HEADER + "colourSpecificationBox")
    return {
        **{name: value(path) for name, path in _VALUES.items()},
        **_coding(tree),
        "bits_per_sample": values(_STREAM + "siz/ssizDepth"),
        "signed": any(values(_STREAM + "siz/ssizSign")),
        "subsampled": any(n != 1 for axis in "xy" for n in values(f"{_STREAM}siz/{axis}Rsiz")),
        "colour_specifications": len(colours),
        "colour_method": _COLOUR_METHODS.get(value(_HEADER + "colourSpecificationBox/meth")),
        "colour_space": _COLOUR_SPACES.get(_value(colours[0], "enumCS")) if colours else None,
        "palette": bool(outline.find(b"pclr")),
        "x_resolution": _resolution(tree, "h"),
        "y_resolution": _resolution(tree, "v"),
        "progression": _PROGRESSIONS.get(value(_STREAM + "cod/order")),
        "progression_changes": bool(outline.find(_POC)),
        "region_of_interest": bool(outline.find(_RGN)),
        "tile_settings": [name for marker, name in _SETTINGS.items() if marker in in_tiles],
        "rights_box": bool(outline.find(b"jp2i")),
        "comments": [
            comment.findElementText("comment")
            for comment in _nodes(tree, _STREAM + "com")
            if comment.findElementText("rcom") == 1 and comment.find("comment") is not None
        ],
    }


def _coding(tree: Any) -> dict[str, Any]:
    """The settings of the first component: its own, if it has any, or else the defaults."""
    own = [coc for coc in _nodes(tree, _STREAM + "coc") if coc.findElementText("ccoc") == 0]
    style = next(iter(own + _nodes(tree, _STREAM + "cod")), None)
    if style is None:
        return {}
    precincts = style.findAllText("precinctSizeX") + style.findAllText("precinctSizeY")
    return {
        "levels": style.findElementText("levels"),
        "code_block_width": style.findElementText("codeBlockWidth"),
        "code_block_height": style.findElementText("codeBlockHeight"),
        "transform": _TRANSFORMS.get(style.findElementText("transformation")),
        "bypass": bool(style.findElementText("codingBypass")),
        "precincts": any(size != _WHOLE_PRECINCT for size in precincts),
    }


def _resolution(tree: Any, axis: str) -> Any:
    """In pixels an inch, as captured or else as it is to be shown."""
    captured, shown = (
        _value(tree, f"{_HEADER}resolutionBox/*/{axis}Res{kind}InPixelsPerInch") for kind in "cd"
    )
    return captured or shown


def _nodes(tree: Any, path: str) -> list[Any]:
    """A step at a time, as ElementTree is many times slower over a whole path."""
    nodes = [tree]
    for step in path.split("/"):
        nodes = [each for node in nodes for each in (node if step == "*" else node.findall(step))]
    return nodes


def _values(tree: Any, path: str) -> list[Any]:
    return [node.text for node in _nodes(tree, path)]


def _value(tree: Any, path: str) -> Any:
    return next(iter(_values(tree, path)), None)
