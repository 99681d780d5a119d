"""The field types and tags of TIFF 6.0, and of the extensions that are found in it."""

from collections.abc import Container
from dataclasses import dataclass
from enum import IntEnum


class Type(IntEnum):
    BYTE = 1
    ASCII = 2
    SHORT = 3
    LONG = 4
    RATIONAL = 5
    SBYTE = 6
    UNDEFINED = 7
    SSHORT = 8
    SLONG = 9
    SRATIONAL = 10
    FLOAT = 11
    DOUBLE = 12
    IFD = 13
    LONG8 = 16
    SLONG8 = 17
    IFD8 = 18


#: How `struct` reads one value of each type.
CODES: dict[int, str] = dict(
    zip(Type, [*"BBHI", "II", *"bBhi", "ii", *"fdIQqQ"], strict=True),
)

#: TIFF 6.0 has readers accept any unsigned integer where it names one.
INTEGER = (Type.SHORT, Type.LONG, Type.BYTE, Type.IFD, Type.LONG8, Type.IFD8)
TEXT = (Type.ASCII,)
FRACTION = (Type.RATIONAL,)
SIGNED_FRACTION = (Type.SRATIONAL,)
REAL = (Type.DOUBLE,)
BYTES = (Type.UNDEFINED, Type.BYTE)


class Tag(IntEnum):
    """The tags that the code refers to."""

    NEW_SUBFILE_TYPE = 254
    WIDTH = 256
    LENGTH = 257
    BITS_PER_SAMPLE = 258
    COMPRESSION = 259
    PHOTOMETRIC = 262
    THRESHHOLDING = 263
    CELL_LENGTH = 265
    FILL_ORDER = 266
    STRIP_OFFSETS = 273
    ORIENTATION = 274
    SAMPLES_PER_PIXEL = 277
    ROWS_PER_STRIP = 278
    STRIP_BYTE_COUNTS = 279
    X_RESOLUTION = 282
    Y_RESOLUTION = 283
    PLANAR_CONFIGURATION = 284
    RESOLUTION_UNIT = 296
    DATE_TIME = 306
    COLOR_MAP = 320
    TILE_WIDTH = 322
    TILE_LENGTH = 323
    TILE_OFFSETS = 324
    TILE_BYTE_COUNTS = 325
    SUB_IFDS = 330
    DOT_RANGE = 336
    EXTRA_SAMPLES = 338
    SAMPLE_FORMAT = 339
    CLIP_PATH = 343
    X_CLIP_PATH_UNITS = 344
    JPEG_PROC = 512
    YCBCR_SUBSAMPLING = 530
    XMP = 700
    ICC_PROFILE = 34675
    GEO_KEY_DIRECTORY = 34735
    FILE_SOURCE = 41728


@dataclass(frozen=True, slots=True)
class Definition:
    name: str
    #: The first is the usual one.
    types: tuple[Type, ...] = INTEGER
    #: The fewest values it may hold.
    count: int = 0
    #: The values that have a meaning, where it is a code.
    values: Container[int] | None = None
    #: True if readers cope with a code that has none.
    forgiven: bool = False


def _code(name: str, values: Container[int], *, forgiven: bool = False) -> Definition:
    return Definition(name, count=1, values=values, forgiven=forgiven)


def _all(types: tuple[Type, ...], count: int, **tags: int) -> dict[int, Definition]:
    return {tag: Definition(name, types, count) for name, tag in tags.items()}


COMPRESSIONS = {
    1: "none",
    2: "CCITT 1D",
    3: "CCITT Group 3",
    4: "CCITT Group 4",
    5: "LZW",
    6: "old-style JPEG",
    7: "JPEG",
    8: "Deflate",
    9: "JBIG",
    10: "JBIG colour",
    32766: "NeXT",
    32771: "CCITT RLE",
    32773: "PackBits",
    32809: "ThunderScan",
    32895: "TIFF/IT CT",
    32896: "TIFF/IT LW",
    32897: "TIFF/IT HC",
    32898: "TIFF/IT BL",
    32909: "PixarLog",
    32946: "Deflate",
    34661: "JBIG",
    34676: "SGI Log",
    34677: "SGI Log 24",
    34712: "JPEG 2000",
    34887: "LERC",
    34892: "lossy JPEG",
    34925: "LZMA",
    50000: "Zstandard",
    50001: "WebP",
}

PHOTOMETRICS = {
    0: "white is zero",
    1: "black is zero",
    2: "RGB",
    3: "palette",
    4: "transparency mask",
    5: "separated",
    6: "YCbCr",
    8: "CIELab",
    9: "ICCLab",
    10: "ITULab",
    32803: "colour filter array",
    32844: "LogL",
    32845: "LogLuv",
    34892: "linear raw",
}

# fmt: off
IMAGE_TAGS = {
    **_all(
        INTEGER, 1,
        NewSubfileType=254, ImageWidth=256, ImageLength=257, BitsPerSample=258, CellWidth=264,
        CellLength=265, StripOffsets=273, SamplesPerPixel=277, RowsPerStrip=278,
        StripByteCounts=279, MinSampleValue=280, MaxSampleValue=281, GrayResponseUnit=290,
        T4Options=292, T6Options=293, TileWidth=322, TileLength=323, TileOffsets=324,
        TileByteCounts=325, BadFaxLines=326, ConsecutiveBadFaxLines=328, NumberOfInks=334,
        XClipPathUnits=344, YClipPathUnits=345, GlobalParametersIFD=400,
        JPEGInterchangeFormat=513, JPEGInterchangeFormatLength=514, JPEGRestartInterval=515,
        YCbCrPositioning=531, ExifIFD=34665, GPSInfoIFD=34853, InteroperabilityIFD=40965,
    ),
    **_all(
        INTEGER, 0,
        FreeOffsets=288, FreeByteCounts=289, GrayResponseCurve=291, TransferFunction=301,
        ColorMap=320, SubIFDs=330, ExtraSamples=338, ClipPath=343, JPEGQTables=519,
        JPEGDCTables=520, JPEGACTables=521,
    ),
    **_all(INTEGER, 2, PageNumber=297, HalftoneHints=321, DotRange=336, YCbCrSubSampling=530),
    **_all(INTEGER, 4, GeoKeyDirectory=34735),
    **_all(INTEGER, 6, TransferRange=342),
    **_all(
        TEXT, 0,
        DocumentName=269, ImageDescription=270, Make=271, Model=272, PageName=285, Software=305,
        DateTime=306, Artist=315, HostComputer=316, InkNames=333, TargetPrinter=337,
        ImageID=32781, Copyright=33432, GeoAsciiParams=34737,
    ),
    **_all(FRACTION, 1, XResolution=282, YResolution=283, XPosition=286, YPosition=287),
    **_all(FRACTION, 2, WhitePoint=318),
    **_all(FRACTION, 3, YCbCrCoefficients=529),
    **_all(FRACTION, 6, PrimaryChromaticities=319, ReferenceBlackWhite=532),
    **_all(REAL, 0, ModelTiepoint=33922, GeoDoubleParams=34736),
    **_all(REAL, 3, ModelPixelScale=33550),
    **_all(REAL, 16, ModelTransformation=34264),
    **_all(BYTES, 0, JPEGTables=347, XMP=700, ICCProfile=34675, ImageSourceData=37724),
    255: _code("SubfileType", range(4)),
    259: _code("Compression", COMPRESSIONS, forgiven=True),
    262: _code("PhotometricInterpretation", PHOTOMETRICS, forgiven=True),
    263: _code("Threshholding", range(4)),
    266: _code("FillOrder", range(3)),
    274: _code("Orientation", range(1, 9), forgiven=True),
    284: _code("PlanarConfiguration", (1, 2), forgiven=True),
    296: _code("ResolutionUnit", (1, 2, 3), forgiven=True),
    317: _code("Predictor", (0, 1, 2, 3, 34892, 34893, 34894, 34895)),
    327: _code("CleanFaxData", range(3)),
    332: _code("InkSet", range(3)),
    339: _code("SampleFormat", range(7)),
    346: _code("Indexed", range(2)),
    351: _code("OPIProxy", range(2)),
    512: _code("JPEGProc", (1, 14)),
    33723: Definition("IPTC", (*BYTES, *INTEGER, *TEXT)),
}

EXIF_TAGS = {
    **_all(
        INTEGER, 1,
        ISOSpeedRatings=34855, MeteringMode=37383, LightSource=37384, Flash=37385,
        PixelXDimension=40962, PixelYDimension=40963, InteroperabilityIFD=40965,
        FocalPlaneResolutionUnit=41488, SensingMethod=41495, FocalLengthIn35mmFilm=41989,
    ),
    **_all(
        FRACTION, 1,
        ExposureTime=33434, FNumber=33437, ApertureValue=37378, MaxApertureValue=37381,
        FocalLength=37386, FocalPlaneXResolution=41486, FocalPlaneYResolution=41487,
    ),
    **_all(
        SIGNED_FRACTION, 1, ShutterSpeedValue=37377, BrightnessValue=37379, ExposureBiasValue=37380
    ),
    **_all(TEXT, 20, DateTimeOriginal=36867, DateTimeDigitized=36868),
    **_all(BYTES, 4, ExifVersion=36864, FlashpixVersion=40960),
    34850: _code("ExposureProgram", range(10)),
    40961: _code("ColorSpace", (1, 2, 65535)),
    41985: _code("CustomRendered", range(9)),
    41986: _code("ExposureMode", range(3)),
    41987: _code("WhiteBalance", range(2)),
    41990: _code("SceneCaptureType", range(5)),
    41991: _code("GainControl", range(5)),
    41992: _code("Contrast", range(3)),
    41993: _code("Saturation", range(3)),
    41994: _code("Sharpness", range(3)),
    41996: _code("SubjectDistanceRange", range(4)),
}

GPS_TAGS = {
    **_all(INTEGER, 4, GPSVersionID=0),
    **_all(TEXT, 0, GPSLatitudeRef=1, GPSLongitudeRef=3, GPSMapDatum=18, GPSDateStamp=29),
    **_all(FRACTION, 3, GPSLatitude=2, GPSLongitude=4, GPSTimeStamp=7),
    **_all(FRACTION, 1, GPSAltitude=6),
}
# fmt: on

#: The tags that each kind of directory defines. Any other tag is private, and allowed.
DEFINITIONS = {"image": IMAGE_TAGS, "Exif": EXIF_TAGS, "GPS": GPS_TAGS, "metadata": {}}

#: The tags that lead to another directory, with its kind.
POINTERS = {330: "image", 400: "metadata", 34665: "Exif", 34853: "GPS", 40965: "metadata"}


def label(tag: int, kind: str = "image") -> str:
    """A tag as messages name it."""
    known = DEFINITIONS[kind].get(tag)
    return f"{tag:d} ({known.name})" if known else f"{tag:d}"
