"""Runs that the page starts: one at a time, in a thread, with a way to stop."""

import logging
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime

from ndnp.errors import Cancelled, NdnpError
from ndnp.findings import Report
from ndnp.work.progress import Progress

#: A verb of the library with its arguments bound, but for `progress` and `cancel`.
Verb = Callable[..., Report]


@dataclass(slots=True)
class Run:
    command: str
    #: "running", then "finished", "cancelled" or "failed".
    state: str = "running"
    progress: Progress = field(default_factory=lambda: Progress(0, 0, ""))
    error: str | None = None
    cancel: threading.Event = field(default_factory=threading.Event)
    began: float = field(default_factory=time.monotonic)

    @property
    def share(self) -> float:
        return min(self.progress.done / self.progress.total, 1) if self.progress.total else 0

    @property
    def seconds_left(self) -> float | None:
        """None until enough is done to tell."""
        elapsed = time.monotonic() - self.began
        return elapsed / self.share - elapsed if self.share >= 0.01 and elapsed > 3 else None


class Runs:
    def __init__(self, after: Callable[[Report, datetime], None] = lambda *_: None) -> None:
        """`after` is given each report before the run shows as finished."""
        self._after = after
        self.latest: Run | None = None
        #: Of the last run that came to its end.
        self.report: Report | None = None
        self.reported_at: datetime | None = None
        self._thread = threading.Thread()
        self._lock = threading.Lock()

    @property
    def is_going(self) -> bool:
        return self.latest is not None and self.latest.state == "running"

    def start(self, command: str, verb: Verb) -> bool:
        """False if another run is still going."""
        with self._lock:
            if self.is_going:
                return False
            self.latest = Run(command)
            self._thread = threading.Thread(target=self._work, args=(self.latest, verb))
            self._thread.start()
            return True

    def cancel(self) -> None:
        if self.latest:
            self.latest.cancel.set()

    def close(self) -> None:
        """Stop the run, and let it finish the file that it is writing."""
        self.cancel()
        if self._thread.is_alive():
            self._thread.join()

    def _work(self, run: Run, verb: Verb) -> None:
        def advance(progress: Progress) -> None:
            run.progress = progress

        try:
            report, ended = verb(progress=advance, cancel=run.cancel), datetime.now()
            self.reported_at, self.report = ended, report
            self._after(report, ended)
            run.state = "finished"
        except Cancelled:
            run.state = "cancelled"
        except NdnpError as error:
            run.error, run.state = str(error), "failed"
        except Exception as error:
            # Or the page would show the run as going on for ever.
            logging.getLogger(__name__).exception("The run failed")
            run.error, run.state = f"ndnp itself failed: {error!r}.", "failed"
