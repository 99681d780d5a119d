"""Plain files: a folder's names, the lines of a text, or an image on its own."""

import codecs
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from flask import Blueprint, render_template, request

from ndnp import limits
from ndnp.files.source import Source, unreadable
from ndnp.findings import FaultError
from ndnp.formats.sniff import sniff
from ndnp.pixels.display.tiles import PICTURES
from ndnp.viewer.marks import Marks
from ndnp.viewer.sheets import open_sheet
from ndnp.viewer.state import viewer
from ndnp.viewer.urls import portion

routes = Blueprint("files", __name__)

_NAMES_TO_A_PAGE = 500
_ROWS_TO_A_PAGE = 1000
#: A longer line, as of XML that was saved without line ends, is shown as several rows.
_ROW_LENGTH = 1000
_DECLARED = re.compile(rb"""<\?xml[^>]*encoding=["']([\w.-]+)""")


@dataclass(frozen=True, slots=True)
class Name:
    path: str
    folder: bool
    #: None for a folder, and for a link.
    size: int | None


@routes.get("/files/", defaults={"path": ""})
@routes.get("/files/<file:path>")
def file(path: str) -> str | tuple[str, int]:
    target, path = viewer().contents.target, path.rstrip("/")
    if target.kind == "file":
        path = path or target.name
    marks = Marks()
    shared: dict[str, Any] = {"path": path, "marks": marks, "findings": marks.of_file(path)}
    try:
        found = viewer().contents.file(path or ".")
        if found.is_dir():
            names = portion(_names(found, path), _NAMES_TO_A_PAGE)
            return render_template("folder.html", names=names, **shared)
        return _show(found, shared)
    except FaultError as error:
        return render_template("file.html", reason=str(error), **shared), 404


def _names(folder: Path, path: str) -> list[Name]:
    names = []
    try:
        for child in filter(viewer().contents.shows, folder.iterdir()):
            link = child.is_symlink()
            is_folder = not link and child.is_dir()
            size = None if link or is_folder else child.stat().st_size
            names.append(Name(f"{path}/{child.name}".lstrip("/"), is_folder, size))
    except OSError as error:
        raise unreadable(error) from error
    return sorted(names, key=lambda name: (not name.folder, name.path))


def _show(file: Path, shared: dict[str, Any]) -> str:
    with Source.open(file) as source:
        head = source.read_at(0, 2048)
        kind, encoding = sniff(head), _encoding(head)
        if kind in PICTURES:
            return render_template("picture.html", shown=open_sheet(shared["path"], kind), **shared)
        if encoding is None:
            return render_template(
                "file.html", reason="This is neither text nor an image.", **shared
            )
        rows = _rows(source.read_all(limits.XML_BYTES).decode(encoding, errors="replace"))
    line = request.args.get("line", type=int)
    place = next((place for place, row in enumerate(rows) if row[0] == line), 0)
    shown = portion(rows, _ROWS_TO_A_PAGE, default=place // _ROWS_TO_A_PAGE + 1)
    return render_template("text.html", rows=shown, line=line, **shared)


def _encoding(head: bytes) -> str | None:
    """None for a file that is not text."""
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if head.startswith((b"<\0", b"\0<")):
        return "utf-16-le" if head[0] else "utf-16-be"
    if b"\0" in head and not head.startswith(b"<"):
        return None
    declared = _DECLARED.match(head)
    try:
        if declared and head[:5].decode(name := declared[1].decode(), "replace") == "<?xml":
            return name
    except (LookupError, ValueError):
        pass
    return "utf-8-sig"


def _rows(text: str) -> list[tuple[int | None, str]]:
    """Each with its line number, as a parser counts them; None where it continues a line."""
    lines = text.replace("\r\n", "\n").removesuffix("\n").split("\n", limits.SHOWN_LINES)
    return [
        (None if start else number, line[start : start + _ROW_LENGTH].expandtabs(4))
        for number, line in enumerate(lines, start=1)
        for start in range(0, len(line) or 1, _ROW_LENGTH)
    ]
