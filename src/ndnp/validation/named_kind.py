"""A file that the user says is of some kind must not pass by being a valid file of another."""

from pathlib import Path

from ndnp.batch.locate import locate
from ndnp.catalogue import weighed
from ndnp.files.source import read_head
from ndnp.findings import Fault, ObjectResult, Report
from ndnp.formats.sniff import NAMES, sniff
from ndnp.xmlkit.peek import peek_file

#: By the DVV's word for each.
NAMED_KINDS = {
    "BATCH": "batch",
    "ISSUEMETSRECORD": "issue",
    "JPEG2000": "jp2",
    "TIFF": "tiff",
    "PDF": "pdf",
}
DOCUMENTS = {
    "batch": "a batch file",
    "issue": "the METS of an issue",
    "reel": "the METS of a reel",
    "title": "the METS of a title",
    "essay": "the METS of an essay",
}


def require_kind(path: Path, wanted: str) -> Report | None:
    """A report that says so, if the file is plainly something else. Damage is for validation."""
    target = locate(path)
    found: str | None = target.kind
    if target.kind == "file":
        found = sniff(read_head(path, 2048))
        found = (
            None if found == "xml" and wanted in DOCUMENTS and peek_file(path) is None else found
        )
    if found in (wanted, None):
        return None
    words = NAMES | DOCUMENTS
    expected, actual = words[wanted], words[found or ""]
    fault = Fault(
        "file.wrong-format", f"The file is {actual}, not {expected}.", None, None, expected, actual
    )
    objects = [ObjectResult(target.name, "file", "invalid")]
    return Report("validate", [str(path)], objects, [weighed(fault, target.name)], base=target.root)
