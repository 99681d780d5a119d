"""jpylyzer's failed tests as rules and plain sentences."""

import re

from ndnp.formats.jp2.judge import Failure

#: The first pattern that matches a test's name gives its rule and sentence.
# fmt: off
_TESTS = [
    ("signatureIsValid", "jp2.structure",
     "The signature is altered, as by a transfer in text mode."),
    ("compatibilityListIsValid", "jp2.brand",
     "The file does not list JP2 among the formats that it conforms to."),
    ("minorVersionIsValid", "jp2.reserved-field", "The minor version of the file type is not 0."),
    ("(prec|approx)IsValid", "jp2.reserved-field",
     "The colour specification sets a precedence or approximation, which JP2 keeps at 0."),
    ("containsIntellectualPropertyBox", "jp2.reserved-field",
     "The image header announces a box of rights information, but there is none."),
    ("[hv]R[cd][NDE]IsValid", "jp2.reserved-field", "The {place} gives a resolution of 0."),
    ("commentIsValid", "jp2.comment", "A comment in the image data holds a control character."),
    ("containsWellformedXML", "jp2.xml-padding",
     "The {place} holds something besides its XML, such as a closing NUL."),
    ("methIsValid", "jp2.colour", "The colours are specified by a method that JP2 does not have."),
    ("enumCSIsValid", "jp2.colour", "The colour space is none of greyscale, sRGB and sYCC."),
    ("iccSizeIsValid", "jp2.colour", "The ICC colour profile is absent or not of its stated size."),
    ("iccPermittedProfileClass", "jp2.icc-kind",
     "The ICC colour profile is for neither an input device nor a display."),
    ("iccNoLUTBasedProfile", "jp2.icc-kind",
     "The ICC colour profile uses look-up tables, which JP2 does not allow."),
    ("containsContiguousCodestreamBox", "jp2.structure", "The file holds no image data."),
    ("containsCaptureOrDisplay.*", "jp2.structure", "The resolution box gives no resolution."),
    ("containsOne(.*)Box", "jp2.structure", "The {place} does not hold exactly one {name} box."),
    ("contains(.*)Box", "jp2.structure", "The {name} box is missing."),
    ("noMoreThanOne(.*)Box", "jp2.structure", "There is more than one {name} box."),
    ("paletteAnd.*", "jp2.structure", "A palette and its component mapping must come together."),
    ("(?:first|second|location).*|.*AreContiguous", "jp2.structure",
     "The boxes of the {place} are in the wrong order."),
    ("boxLengthIsValid", "jp2.structure", "The {place} has the wrong length."),
    ("(height|width)ConsistentWithSIZ", "jp2.header",
     "The image header and the image data disagree on the {name}."),
    ("nCConsistentWithSIZ", "jp2.header",
     "The image header and the image data disagree on the number of components."),
    ("bPC.*ConsistentWithSIZ", "jp2.header",
     "The image header and the image data disagree on the bits of a sample."),
    ("rsizIsValid", "jp2.header", "The image data uses extensions beyond Part 1 of JPEG 2000."),
    ("foundExpectedNumberOfTiles", "jp2.codestream",
     "The image data does not hold the number of tiles that its size calls for."),
    ("foundExpectedNumberOfTileParts", "jp2.codestream",
     "A tile does not have the number of parts that it announces."),
    ("found(...)Marker", "jp2.codestream", "The image data lacks its {name} marker."),
    ("(...)Allowed", "jp2.codestream", "A {name} marker comes after the first part of its tile."),
    ("maxOne.*", "jp2.codestream", "A header gives the settings of one component twice."),
    (".*Consisten.*", "jp2.header", "The length of the {place} does not fit what it holds."),
    ("(.*?)(?:IsValid)?", "jp2.header", "The {place} has an impossible value for {name}."),
]
# fmt: on


def explain(failure: Failure, kind: str = "jp2") -> tuple[str, str]:
    """The rule and the message."""
    if failure.test == "rsizIsValid" and kind in ("jph", "jhc"):
        return "jp2.header", "The image data does not say that it uses the high-throughput coder."
    match, rule, sentence = next(
        (match, rule, sentence)
        for pattern, rule, sentence in _TESTS
        if (match := re.fullmatch(pattern, failure.test))
    )
    name = _words(match[1]) if match.groups() else ""
    sentence = sentence.replace("JP2", "JPH") if kind == "jph" else sentence
    return rule, sentence.format(name=name, place=_place(failure.place))


def _place(name: str) -> str:
    if name == "tests":
        return "file"
    if len(name) == 3:
        return f"{name.upper()} marker"
    return re.sub(r"^(jp2|xml|uuid|url)", lambda match: match[0].upper(), _words(name))


def _words(name: str) -> str:
    """`ColourSpecification` as "colour specification"; `JP2` and `xTsiz` stay as they are."""
    if len(name) <= 5 and not name.istitle():
        return name
    words = re.findall(r"[A-Z\d]+(?![a-z])|[A-Z]?[a-z\d]+", name)
    return " ".join(word if word.isupper() else word.lower() for word in words)
