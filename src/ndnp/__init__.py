"""Validate, sign and verify batches of the National Digital Newspaper Program."""

import importlib
from typing import TYPE_CHECKING, Any

from ndnp.version import VERSION as __version__

if TYPE_CHECKING:
    from ndnp.errors import Cancelled, NdnpError, SheetError
    from ndnp.findings import (
        BatchResult,
        Change,
        Finding,
        InspectedFile,
        ObjectResult,
        Report,
        Severity,
        Signature,
    )
    from ndnp.production.correcting.plan import Correction
    from ndnp.verbs.bag import bag
    from ndnp.verbs.build import build
    from ndnp.verbs.collate import collate
    from ndnp.verbs.correct import correct
    from ndnp.verbs.dvv import dvv
    from ndnp.verbs.inspect import inspect
    from ndnp.verbs.sheet import sheet
    from ndnp.verbs.sign import sign
    from ndnp.verbs.validate import validate
    from ndnp.verbs.verify import verify

__all__ = [
    "BatchResult",
    "Cancelled",
    "Change",
    "Correction",
    "Finding",
    "InspectedFile",
    "NdnpError",
    "ObjectResult",
    "Report",
    "Severity",
    "SheetError",
    "Signature",
    "__version__",
    "bag",
    "build",
    "collate",
    "correct",
    "dvv",
    "inspect",
    "sheet",
    "sign",
    "validate",
    "verify",
]


def __getattr__(name: str) -> Any:
    """Import each name on first use, so that no command pays for another's libraries."""
    if name not in __all__:
        raise AttributeError(f"module 'ndnp' has no attribute {name!r}")
    if name.islower():
        module = f"verbs.{name}"
    elif name == "Correction":
        module = "production.correcting.plan"
    else:
        module = "errors" if name in ("Cancelled", "NdnpError", "SheetError") else "findings"
    return getattr(importlib.import_module(f"ndnp.{module}"), name)
