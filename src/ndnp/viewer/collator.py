"""Reading the records and the front pages' OCR in the background, when they have changed."""

import hashlib
import logging
import os
import threading
from datetime import datetime
from pathlib import Path
from typing import Any

import ndnp
from ndnp.errors import Cancelled, NdnpError
from ndnp.review.identity import looked_at
from ndnp.review.oddities import Collation
from ndnp.viewer import kept
from ndnp.viewer.apart import collate_apart
from ndnp.viewer.cache import stamp
from ndnp.viewer.contents import Contents
from ndnp.work.progress import Progress

FEW_ISSUES, _PATIENCE_SECONDS = 60, 30


class Collator:
    def __init__(self, path: Path, contents: Contents, options: dict[str, Any]) -> None:
        """`options` are keywords of `ndnp.collate`."""
        #: None until it is known for the files as they are.
        self.result: Collation | None = None
        self.error: str | None = None
        self.share = 0.0
        self._path, self._contents, self._options = path, contents, options
        self._read_from: str | None = None
        self._thread, self._lock = threading.Thread(), threading.Lock()
        self._cancel = threading.Event()

    @property
    def is_reading(self) -> bool:
        return self.result is None and self._thread.is_alive()

    @property
    def is_small(self) -> bool:
        return len(self._contents.index.entries) <= FEW_ISSUES

    def refresh(self) -> None:
        """Look for changes. For a small batch, wait a while for what comes of them."""
        with self._lock:
            if not self._thread.is_alive():
                self._cancel.clear()
                self._thread = threading.Thread(target=self._work, daemon=True)
                self._thread.start()
        self._thread.join(_PATIENCE_SECONDS if self.is_small else 0)

    def stop(self) -> None:
        """Before files are moved or changed. The next `refresh` begins again."""
        with self._lock:
            self._cancel.set()
            if self._thread.is_alive():
                self._thread.join()

    def _work(self) -> None:
        try:
            if (files := self._files()) != self._read_from:
                self.result, self.error, self.share = None, None, 0
                self.result, self._read_from = self._read(files), files
        except Cancelled:
            pass
        except Exception as error:
            if not isinstance(error, NdnpError):
                logging.getLogger(__name__).exception("Collating failed")
            self.result, self.error = None, str(error)

    def _read(self, files: str) -> Collation:
        name = self._path / "collation"
        if earlier := kept.load(Collation, name, files):
            return earlier[0]
        if self.is_small:
            result = ndnp.collate(
                self._path, progress=self._advance, cancel=self._cancel, **self._options
            )
        else:
            result = collate_apart(self._path, self._options, self._advance, self._cancel)
        kept.save(name, files, result, datetime.now())
        return result

    def _advance(self, progress: Progress) -> None:
        self.share = progress.done / progress.total if progress.total else 0

    def _files(self) -> str:
        """Changes when anything does that the result depends on."""
        target, rules = self._contents.target, (self._options[n] for n in ("profile", "exemptions"))
        files = [target.root / target.name, *(Path(given) for given in rules if given)]
        for record in self._contents.records():
            if self._cancel.is_set():
                raise Cancelled("The viewer has other work to do.")
            front = looked_at(record, 0)
            files += (target.root / p for p in (record.path, front and front.path("ocr")) if p)
        stamps = (os.fsencode(f"{file} {stamp(file)}") for file in files)
        return hashlib.sha256(b"\0".join(stamps)).hexdigest()
