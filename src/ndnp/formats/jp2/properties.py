"""A JP2's properties, from jpylyzer's tree."""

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
    value, values = tree.findElementText, tree.findAllText
    in_tiles = {marker.type for tile in outline.find(SOT) for marker in tile.children}
    colour = _HEADER + "colourSpecificationBox"
    return {
        **{name: value(path) for name, path in _VALUES.items()},
        **_coding(tree),
        "bits_per_sample": values(_STREAM + "siz/ssizDepth"),
        "signed": any(values(_STREAM + "siz/ssizSign")),
        "subsampled": any(n != 1 for axis in "xy" for n in values(f"{_STREAM}siz/{axis}Rsiz")),
        "colour_specifications": len(tree.findall(colour)),
        "colour_method": _COLOUR_METHODS.get(value(colour + "/meth")),
        "colour_space": _COLOUR_SPACES.get(value(colour + "[1]/enumCS")),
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
            for comment in tree.findall(_STREAM + "com")
            if comment.findElementText("rcom") == 1 and comment.find("comment") is not None
        ],
    }


def _coding(tree: Any) -> dict[str, Any]:
    """The settings of the first component: its own, if it has any, or else the defaults."""
    own = [coc for coc in tree.findall(_STREAM + "coc") if coc.findElementText("ccoc") == 0]
    style = next(iter(own + tree.findall(_STREAM + "cod")), None)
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
        tree.findElementText(f"{_HEADER}resolutionBox/*/{axis}Res{kind}InPixelsPerInch")
        for kind in "cd"
    )
    return captured or shown
