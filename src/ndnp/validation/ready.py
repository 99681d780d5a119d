"""Workers start while the main process is still importing, so this module imports nothing."""

import importlib


def get_ready() -> None:
    """Do what a worker would else do during its first tasks."""
    importlib.import_module("ndnp.profile.load").load_profile()
    importlib.import_module("ndnp.validation.documents")
    importlib.import_module("ndnp.validation.pages")
