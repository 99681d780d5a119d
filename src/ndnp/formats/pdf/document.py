"""An open PDF with what has been found in it, and safe ways to read its values."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name, Object, Stream, String

from ndnp import limits
from ndnp.formats.base import Examination

#: An object's number and generation.
Key = tuple[int, int]
LARGEST_NUMBER = 3.403e38
_HOLDERS = (Dictionary, Stream)


class TooLargeError(Exception):
    """The file asks for more work than its size can justify."""

    def __init__(self, offset: int | None = None) -> None:
        self.offset = offset


class Document:
    def __init__(self, pdf: pikepdf.Pdf, data: bytes, found: Examination) -> None:
        self.pdf = pdf
        self.data = data
        self.found = found
        self.table = pdf.get_xref_table()
        if len(self.table) > limits.PDF_OBJECTS:
            raise TooLargeError
        #: For each stream that has been decoded, whether it was sound.
        self.decoded: dict[Key, bool] = {}
        self._allowance = limits.EXPANDED_BYTES + limits.PDF_EXPANSION * len(data)

    def spend(self, amount: int, on: Any) -> None:
        """Count expanded bytes, or work that takes as long, against the file's allowance."""
        self._allowance -= amount
        if self._allowance < 0:
            raise TooLargeError(self.offset(on))

    def offset(self, holder: Any) -> int | None:
        """Where an object begins, or the object stream that it is in."""
        entry = self.table.get(holder.objgen) if isinstance(holder, Object) else None
        if entry is not None and entry.obj_stream_number is not None:
            entry = self.table.get((entry.obj_stream_number, 0))
        return None if entry is None else entry.offset

    def malformed(self, rule: str, message: str, holder: Any, **values: str) -> None:
        self.found.malformed(rule, message, offset=self.offset(holder), **values)

    def invalid(self, rule: str, message: str, holder: Any, **values: str) -> None:
        self.found.invalid(rule, message, offset=self.offset(holder), **values)

    def remark(self, rule: str, message: str, holder: Any, **values: str) -> None:
        self.found.remark(rule, message, offset=self.offset(holder), **values)


class Visits:
    """The indirect objects that a walk has met, so that it ends whatever loops a file has."""

    def __init__(self) -> None:
        self._met: set[Key] = set()

    def first(self, value: Object) -> bool:
        if value.is_indirect and value.objgen in self._met:
            return False
        self._met.add(value.objgen)
        return True


def get(holder: Any, *keys: str) -> Any:
    """The value at the end of a path of keys; None if a step is absent or is no dictionary."""
    for key in keys:
        # Asking first is quicker: within pikepdf, a key that is absent raises an exception.
        if holder is None or not isinstance(holder, _HOLDERS) or (step := f"/{key}") not in holder:
            return None
        holder = holder.get(step)
    return holder


def is_same(one: Object, other: Any) -> bool:
    """Whether both are references to one indirect object."""
    return isinstance(other, Object) and other.is_indirect and one.objgen == other.objgen


def items(value: Any) -> list[Any]:
    """The items of an array. Where PDF allows an array it often allows one bare item too."""
    if isinstance(value, Array):
        return list(value.as_list())
    return [] if value is None else [value]


def entries(value: Any) -> dict[bytes, Any]:
    """A dictionary's values by their names, which need not be text in any encoding."""
    if not isinstance(value, Dictionary):
        return {}
    return {
        key[1:].encode(errors="surrogateescape"): item
        for key, item in value.items()
        if item is not None
    }


def name(value: Any) -> str | None:
    return bytes(value)[1:].decode(errors="replace") if isinstance(value, Name) else None


def text(value: Any) -> str | None:
    if not isinstance(value, String):
        return None
    try:
        return str(value)
    except UnicodeDecodeError:
        return bytes(value).decode(errors="replace")


def integer(value: Any) -> int | None:
    return value if type(value) is int else None


def number(value: Any) -> float | None:
    """A number within the range that PDF gives its reals."""
    return float(value) if type(value) in (int, Decimal) and abs(value) <= LARGEST_NUMBER else None


def numbers(value: Any, count: int) -> list[float] | None:
    """An array of just so many numbers."""
    values = [number(item) for item in items(value)]
    if len(values) != count or None in values:
        return None
    return [value for value in values if value is not None]


def tree_nodes(root: Any) -> Iterator[Any]:
    """Every node of a name tree, number tree or tree of form fields, once."""
    waiting, visits = [] if root is None else [root], Visits()
    while waiting:
        node = waiting.pop()
        if not isinstance(node, Dictionary) or visits.first(node):
            yield node
            kids = get(node, "Kids")
            if isinstance(kids, Array) and visits.first(kids):
                waiting += reversed(items(kids))


def tree_pairs(root: Any, leaves: str = "Names") -> Iterator[tuple[Any, Any]]:
    """The keys and values of a name tree or, with "Nums", of a number tree."""
    for node in tree_nodes(root):
        values = items(get(node, leaves))
        yield from zip(values[::2], values[1::2], strict=False)


def label(value: Any) -> str:
    """How a message names an object: " (object 12)", or nothing if it has no number."""
    return f" (object {value.objgen[0]})" if isinstance(value, Object) and value.is_indirect else ""
