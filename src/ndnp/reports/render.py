"""A report in the format asked for."""

import importlib
import io

from ndnp.errors import NdnpError
from ndnp.findings import Report

FORMATS = ("text", "json", "csv", "junit", "html")


def render(report: Report, format: str = "text") -> bytes:
    """The bytes of a file. Each format's module is imported only when it is wanted."""
    if format not in FORMATS:
        raise NdnpError(f"There is no report format “{format}”. Choose {', '.join(FORMATS)}.")
    module = importlib.import_module(f"ndnp.reports.{format}")
    if format == "json":
        text = io.BytesIO()
        text.writelines(piece.encode() for piece in module.pieces(report))
        return text.getvalue()
    rendered: str | bytes = getattr(module, f"render_{format}")(report)
    return rendered.encode() if isinstance(rendered, str) else rendered
