"""The first and last lines of a PDF, which qpdf would do without."""

import re

from ndnp.formats.base import Examination

VERSIONS = ("1.0", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "1.7", "2.0")

#: How far from the ends of a file readers look for its header and its end marker.
_REACH = 1024
_HEADER = re.compile(rb"%PDF-(1\.\d{1,3}|2\.0)(?!\d)")
_END = b"%%EOF"
_POINTER = re.compile(rb"startxref\s+(\d{1,19})\s*(?:%[^\r\n]*[\r\n]\s*)?\Z")
_TABLE = re.compile(rb"\s*(?:xref|\d+\s+\d+\s+obj)")


def check_envelope(data: bytes, found: Examination) -> bytes:
    """Check the header, `startxref` and `%%EOF`, and return the bytes that qpdf should read."""
    header = _HEADER.search(data, 0, _REACH)
    if header is None:
        start = ascii(data[:12].decode("latin-1").partition("\n")[0].strip())
        found.malformed(
            "pdf.header",
            f"The file begins with {start}, not with a PDF header.",
            offset=0,
            expected="%PDF-1.0 to %PDF-1.7, or %PDF-2.0",
            found=start,
        )
        return data
    version = found.properties["version"] = header[1].decode()
    if version not in VERSIONS:
        message = f"The header says PDF {version}, a version that does not exist."
        found.invalid("pdf.header", message, offset=header.start(), found=version)
    table = _find_table(data, found)
    if table is None:
        return data
    if header.start():
        message = f"There are {header.start()} stray bytes before the PDF header."
        found.remark("pdf.stray-bytes", message, offset=0)
    # Counted from the wrong place, the offset may hit an object by chance.
    by_chance = data.startswith(b"xref", table + header.start())
    if _TABLE.match(data, table) and not by_chance:
        # Writers count offsets from the first byte or from the header; qpdf only from the header.
        return header[0].ljust(header.end()) + data[header.end() :] if header.start() else data
    if not _TABLE.match(data, table + header.start()):
        message = (
            f"The file says that its cross-reference table is at byte {table:,}, but it is not. "
            "Bytes have been lost or added."
        )
        found.malformed("pdf.xref", message, offset=table)
    return data


def _find_table(data: bytes, found: Examination) -> int | None:
    """Where the end of the file says that the last cross-reference table is."""
    end = data.rfind(_END, -_REACH)
    if end < 0:
        message = f"The file ends after {len(data):,} bytes without its %%EOF marker."
        found.malformed("pdf.truncated", message, offset=len(data))
        return None
    pointer = _POINTER.search(data, max(end - _REACH, 0), end)
    if pointer is None:
        message = "The file does not end by saying where its cross-reference table is (startxref)."
        found.malformed("pdf.xref", message, offset=end)
        return None
    if stray := data[end + len(_END) :].strip(b"\0\t\n\f\r "):
        message = f"There are {len(stray)} stray bytes after the %%EOF marker."
        found.remark("pdf.stray-bytes", message, offset=end + len(_END))
    return min(int(pointer[1]), len(data))
