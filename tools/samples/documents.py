"""The XML of a batch, filled in from the templates."""

from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from samples import model
from samples.model import Frame, Issue, Reel
from samples.sheet import Sheet

ALTO_NAMESPACES = {
    1: "http://schema.ccs-gmbh.com/ALTO",
    2: "http://www.loc.gov/standards/alto/ns-v2#",
    3: "http://www.loc.gov/standards/alto/ns-v3#",
}
TITLE_FILES = ("title.xml", "marc_bib.xml", "mods.xml", "marc_holding_1.xml", "essay.xml")

_templates = Environment(
    loader=PackageLoader("samples"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    keep_trailing_newline=True,
)
_templates.globals["paper"] = model


def _render(template: str, **values: object) -> bytes:
    return _templates.get_template(f"{template}.j2").render(values).encode()


def _write(path: Path, template: str, **values: object) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(_render(template, **values))


def describe(frame: Frame, media_type: str) -> bytes:
    """The RDF that goes inside a frame's JP2 (`image/jp2`) or PDF (`application/pdf`)."""
    return _render("rdf.xml", frame=frame, media_type=media_type)


def write_alto(path: Path, sheet: Sheet, version: int = 2) -> None:
    namespace = ALTO_NAMESPACES[version]
    scale = 1200 // model.DPI
    _write(path, "alto.xml", sheet=sheet, name=path.stem, namespace=namespace, scale=scale)


def write_issue_mets(path: Path, issue: Issue) -> None:
    _write(path, "issue.xml", issue=issue)


def write_reel_mets(path: Path, reel: Reel) -> None:
    _write(path, "reel.xml", reel=reel)


def write_title(folder: Path) -> None:
    """The title METS, the three records it refers to, and the essay."""
    for name in TITLE_FILES:
        _write(folder / name, name)


def write_batch_file(
    path: Path, issues: Sequence[Issue], reels: Sequence[Reel] = (), title: bool = False
) -> None:
    """The batch takes the name of the folder that `path` is in."""
    _write(path, "batch.xml", name=path.parent.name, issues=issues, reels=reels, title=title)
