"""Workers start while the main process is still importing, so this module imports nothing."""

import importlib


def get_ready() -> None:
    """Do what a worker would else do during its first tasks."""
    for module in ("validation.documents", "validation.pages", "formats.pdf.body"):
        importlib.import_module(f"ndnp.{module}")
