"""Workers start while the main process is still importing, so this module imports nothing."""

import gc
import importlib


def get_ready() -> None:
    """Do what a worker would else do during its first tasks."""
    # What is imported stays, and so need not be searched for garbage, now or later.
    gc.disable()
    try:
        for module in ("validation.documents", "validation.pages", "formats.pdf.body"):
            importlib.import_module(f"ndnp.{module}")
    finally:
        gc.freeze()
        gc.enable()
