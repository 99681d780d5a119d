"""What a format module returns."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from ndnp import limits
from ndnp.findings import Fault, FormatStatus, Severity


@dataclass(slots=True)
class Examination:
    """The result of a module's `examine(source)`."""

    #: Flat, with values that JSON can hold. What the file does not state is None.
    properties: dict[str, Any] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    #: False if the structure is so broken that the properties cannot be relied on.
    well_formed: bool = True
    #: False if the module could not judge the file, as when it needs a password.
    checked: bool = True
    #: What a later step would else have to parse again: an XML root, a PDF's page image.
    content: Any = None
    _repeats: Counter[str] = field(default_factory=Counter)
    #: What a page says: an ALTO file's `OcrText`, or the bytes of a PDF's hidden text.
    text: Any = None

    def add(self, fault: Fault) -> None:
        self._repeats[fault.rule] += 1
        if self._repeats[fault.rule] <= limits.REPEATS:
            self.faults.append(fault)

    def invalid(self, rule: str, message: str, **where: Any) -> None:
        self.add(Fault(rule, message, **where))

    def malformed(self, rule: str, message: str, **where: Any) -> None:
        self.well_formed = False
        self.invalid(rule, message, **where)

    def remark(self, rule: str, message: str, **where: Any) -> None:
        """Note something that leaves the file valid."""
        self.add(Fault(rule, message, **{"severity": Severity.WARNING, **where}))

    @property
    def status(self) -> FormatStatus:
        if not self.well_formed:
            return "not-well-formed"
        if any(fault.severity is Severity.ERROR for fault in self.faults):
            return "not-valid"
        return "valid" if self.checked else "unchecked"
