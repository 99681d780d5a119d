"""Files that the user hands to the page. The browser picks them, so the viewer lists none."""

import re
import secrets
import tempfile
from pathlib import Path

from flask import abort, request


class Uploads:
    """Each is kept under its own name in a private folder, until the viewer stops."""

    def __init__(self) -> None:
        self._folder: tempfile.TemporaryDirectory[str] | None = None
        self._files: dict[str, Path] = {}

    def take(self, field: str) -> list[Path]:
        """The files of one field of the present request."""
        taken = []
        for upload in request.files.getlist(field):
            if upload.filename:
                self._folder = self._folder or tempfile.TemporaryDirectory(
                    prefix="ndnp-", ignore_cleanup_errors=True
                )
                name = re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", upload.filename)[-100:].strip(". ")
                file = Path(self._folder.name, secrets.token_hex(8), name or "file")
                file.parent.mkdir()
                upload.save(file)
                self._files[self.ticket(file)] = file
                taken.append(file)
        return taken

    @staticmethod
    def ticket(file: Path) -> str:
        """What a later form names the file by."""
        return file.parent.name

    def redeem(self, ticket: str) -> Path:
        if ticket not in self._files:
            abort(404, "The viewer no longer has that file. Choose it again.")
        return self._files[ticket]

    def plainly(self, message: str) -> str:
        """A message that names each file as the user knows it."""
        for file in list(self._files.values()):
            message = message.replace(str(file), file.name)
        return message

    def close(self) -> None:
        if self._folder:
            self._folder.cleanup()
