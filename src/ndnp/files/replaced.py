"""Files that ndnp takes out of a batch are kept in the user's own folder, never deleted."""

import datetime
import shutil
from pathlib import Path

from ndnp.errors import NdnpError
from ndnp.files.settings import home
from ndnp.files.windows import cause_of, patiently, reachable


class Replaced:
    def __init__(self, name: str) -> None:
        now = datetime.datetime.now().strftime("%Y%m%d-%H%M%S-%f")
        self.folder = home() / "replaced" / f"{name or 'batch'}-{now}"
        self.is_used = False

    def keep(self, root: Path, path: str, remove: bool = False) -> None:
        """Copy a file or folder here, and only then, if asked, take it out of the batch."""
        old, kept = reachable(root / path, always=True), reachable(self.folder / path, always=True)
        try:
            kept.parent.mkdir(parents=True, exist_ok=True)
            is_folder = old.is_dir() and not old.is_symlink()
            if is_folder:
                shutil.copytree(old, kept, symlinks=True)
            else:
                patiently(lambda: shutil.copyfile(old, kept, follow_symlinks=False))
            self.is_used = True
            if remove:
                patiently(lambda: shutil.rmtree(old) if is_folder else old.unlink())
        except OSError as error:
            raise NdnpError(f"Cannot set {root / path} aside: {cause_of(error)}") from error
