"""What the name of a file or folder suggests. A name alone never vouches for a file."""

import posixpath
import re
import unicodedata
from urllib.parse import unquote

from ndnp.files.writing import CORRECTING, LOCK, UNFINISHED

#: The batch files that Open ONI and Chronicling America try, in their order.
LOADER_ORDER = (
    "batch_1.xml",
    "BATCH_1.xml",
    "batchfile_1.xml",
    "batch_2.xml",
    "BATCH_2.xml",
    "batch.xml",
)
#: How the file of a detached signature ends, in a folder of many.
DETACHED = ".ndnp-signature"

IMAGE_ENDINGS = (".tif", ".tiff", ".jp2", ".pdf")
ISSUE = re.compile(r"([0-9]{4})([0-9]{2})([0-9]{2})([0-9]{2})")
REEL = re.compile(r"[0-9]{10}[0-9A-Za-z]")
LCCN = re.compile(r"[a-z]{0,3}[0-9]{8}|[a-z]{0,2}[0-9]{10}")
BATCH_FOLDER = re.compile(r"batch([_ -].*)?|[a-z]+_.+_ver[0-9]{2}", re.IGNORECASE)
PAGE_FILE = re.compile(r"[0-9]{4}\.(tiff?|jp2|pdf|xml)", re.IGNORECASE)

_COPY = re.compile(r"(?:_[12])+(?=\.xml$)", re.IGNORECASE)
_LITTER = re.compile(
    r"thumbs\.db|ehthumbs\.db|desktop\.ini|\.ds_store|\._.*|\.directory|\.volumeicon\.icns|"
    rf".*{re.escape(UNFINISHED)}|{re.escape(LOCK)}",
    re.IGNORECASE,
)
_DRIVE_FOLDER = re.compile(
    r"\.trashes|\.trash-[0-9]+|\.spotlight-v100|\.fseventsd|\.temporaryitems|"
    r"\.documentrevisions-v100|\$recycle\.bin|recycler|system volume information|lost\+found",
    re.IGNORECASE,
)
_ARCHIVE = re.compile(
    r"\.(zip|z[0-9]{2}|7z|rar|tar|tgz|tar\.(gz|bz2|xz|zst)|iso|dmg)(\.[0-9]{3})?$", re.IGNORECASE
)


def is_litter(name: str) -> bool:
    """Whether desktops leave files of this name behind."""
    return _LITTER.fullmatch(name) is not None


def is_system_folder(name: str) -> bool:
    """Whether an operating system keeps a folder of this name for itself, as for its trash."""
    return is_drive_folder(name) or name.lower() in ("__macosx", "@eadir", CORRECTING)


def is_drive_folder(name: str) -> bool:
    """A system's folder that lies only at the top of a drive, and may hold what was deleted."""
    return _DRIVE_FOLDER.fullmatch(name) is not None


def is_xml(name: str) -> bool:
    return name.lower().endswith(".xml")


def is_archive(name: str) -> bool:
    return _ARCHIVE.search(name) is not None


def original_name(path: str) -> str:
    """Without the `_1` or `_2` that validators give to a signed copy."""
    return _COPY.sub("", path)


def copy_names(source: str) -> tuple[str, str]:
    """What a signed copy is called, in the order that loaders prefer."""
    stem, extension = posixpath.splitext(source)
    return f"{stem}_1{extension}", f"{stem}_2{extension}"


def is_packed_batch(name: str) -> bool:
    return is_archive(name) and re.search(r"^batch|_ver[0-9]{2}\.", name, re.IGNORECASE) is not None


def is_batch_file(name: str) -> bool:
    return name[:1] in "bB" and original_name(name).lower() in ("batch.xml", "batchfile.xml")


def folded(path: str) -> str:
    """The same for all the spellings that some file system, or a URL, takes for one path."""
    if "%" in path or not path.isascii():
        path = unicodedata.normalize("NFC", unquote(path))
    return re.sub(r"[. ]+(?=/|$)", "", path.casefold())
