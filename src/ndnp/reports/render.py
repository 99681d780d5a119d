"""A report in the format asked for."""

import importlib
import io
from collections.abc import Iterator

from ndnp.errors import NdnpError
from ndnp.findings import Report

FORMATS = ("text", "json", "csv", "junit", "html")


def render(report: Report, format: str = "text", everything: bool = False) -> bytes:
    """The bytes of a file. With `everything`, text and HTML leave nothing out."""
    whole = io.BytesIO()
    whole.writelines(rendered(report, format, everything))
    return whole.getvalue()


def rendered(report: Report, format: str, everything: bool = False) -> Iterator[bytes]:
    """The same, piece by piece. Each format's module is imported only when it is wanted."""
    if format not in FORMATS:
        raise NdnpError(f"There is no report format “{format}”. Choose {', '.join(FORMATS)}.")
    module = importlib.import_module(f"ndnp.reports.{format}")
    if format == "csv":
        return iter([module.render_csv(report)])
    if format == "text":
        return iter([module.render_text(report, everything=everything).encode()])
    pieces = module.pieces(report, everything) if format == "html" else module.pieces(report)
    return map(str.encode, pieces)
