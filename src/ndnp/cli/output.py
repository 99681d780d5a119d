"""Where a report goes: checked before the run, and never lost after it."""

import errno
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

import typer

from ndnp.errors import NdnpError
from ndnp.files.windows import any_length, cause_of, resolved

#: Makes a report's bytes, as often as it is called.
Pieces = Callable[[], Iterable[bytes]]

_FORMATS = {".json": "json", ".csv": "csv", ".xml": "junit", ".html": "html", ".htm": "html"}
#: How images, keys and detached signatures begin. A mistyped --output must not replace one.
_SOURCES = (
    b"II*\0",
    b"MM\0*",
    b"%PDF",
    b"\0\0\0\x0cjP",
    b"Format: ndnp-key",
    b"-----BEGIN",
    b"PK\3\4",
)
_TAG_FILE = re.compile(r"bagit\.txt|bag-info\.txt|(tag)?manifest-.*\.txt", re.IGNORECASE)


def format_for(format: str | None, output: Path | None) -> str:
    """With no --format, the extension of --output decides."""
    return format or _FORMATS.get(output.suffix.lower() if output else "", "text")


def require_writable(output: Path, others: Iterable[Path | str | None]) -> None:
    """`others` are the files that the same run reads or writes."""
    from ndnp.batch.names import DETACHED
    from ndnp.files.writing import try_writing_beside

    output = any_length(output)
    try:
        if _is_device(output):
            return
        file = output.resolve()
        if file.is_dir() or not file.parent.is_dir():
            cause = "it is a folder" if file.is_dir() else "its folder does not exist"
            raise NdnpError(f"Cannot write the report to {output}: {cause}.")
        is_needed = any(_is_same(output, any_length(other)) for other in others if other)
        if is_needed or output.name.lower().endswith(DETACHED):
            raise NdnpError(f"The report would take the place of {output}. Give it another name.")
        if _is_source(file):
            raise NdnpError(f"{output} is not a report, and will not be overwritten with one.")
        if file.exists() and not os.access(file, os.W_OK):
            raise NdnpError(f"Cannot write the report to {output}: the file is read-only.")
        try_writing_beside(file)
    except OSError as error:
        raise NdnpError(f"Cannot write the report to {output}: {cause_of(error)}") from error


def require_signable(output: Path | None, signed: Path) -> None:
    """Refuse a report that would undo the signing of what lies around it."""
    from ndnp.batch.own_reports import is_report

    if output is None or _is_device(output):
        return
    file, signed = resolved(output), resolved(signed)
    for folder in file.parents:
        bag = folder.parent
        is_signed = signed.is_relative_to(bag) or bag.is_relative_to(signed)
        if folder.name == "data" and is_signed and (bag / "bagit.txt").exists():
            raise NdnpError(
                f"{output} is inside a bag, which would then not verify. Write the report "
                "elsewhere."
            )
    in_a_batch = file.is_relative_to(signed if signed.is_dir() else signed.parent)
    if in_a_batch and file.exists() and not is_report(file):
        raise NdnpError(f"{output} is not a report, and will not be overwritten with one.")


def save(pieces: Pieces, output: Path) -> Path | None:
    """Returns the file that holds the report; None if it went to a device or standard output."""
    from ndnp.files.writing import write_atomic

    output = any_length(output)
    try:
        if _is_device(output):
            with _unless_unread(None), output.open("wb") as device:
                device.writelines(pieces())
            return None
        # The run itself may have put a key or a signed file there.
        if _is_source(output):
            raise NdnpError(f"{output} is not a report, and was not overwritten with one.")
        write_atomic(output.resolve(), pieces())
    except NdnpError as error:
        tell(f"ndnp: {error}")
    except OSError as error:
        tell(f"ndnp: Cannot write {output}: {cause_of(error)}")
    else:
        return output
    for spare in _spare_places(output):
        with suppress(NdnpError, OSError):
            spare.parent.mkdir(parents=True, exist_ok=True)
            write_atomic(spare, pieces())
            return spare
    tell("ndnp: The report could not be saved anywhere, so it goes to standard output.")
    show(pieces())
    return None


def show(content: str | Iterable[bytes]) -> None:
    """Text goes out in the terminal's encoding; bytes go as they are."""
    with _unless_unread(sys.stdout):
        if isinstance(content, str):
            typer.echo(content, nl=False)
        else:
            stream = typer.get_binary_stream("stdout")
            for piece in content:
                stream.write(piece)
            stream.flush()


def tell(sentence: str) -> None:
    from ndnp.reports.plain import visible

    with _unless_unread(sys.stderr):
        typer.echo(visible(sentence), err=True)


@contextmanager
def _unless_unread(stream: TextIO | None) -> Iterator[None]:
    """A reader that has seen enough, such as `head`, does not change the exit status."""
    try:
        yield
    except OSError as error:
        # Windows calls a closed pipe an invalid argument.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise
        if stream:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _spare_places(output: Path) -> Iterator[Path]:
    import tempfile

    from ndnp.files.settings import home
    from ndnp.files.windows import is_there

    folders: list[Callable[[], Path]] = [
        lambda: home() / "reports",
        lambda: Path(tempfile.mkdtemp(prefix="ndnp-")),
    ]
    if os.path.isdir(output.parent) and not _is_device(output):  # noqa: PTH112 (it never raises)
        folders.insert(0, lambda: output.parent)
    for find in folders:
        with suppress(NdnpError, OSError):
            folder, number = find(), 2
            spare = folder / output.name
            while is_there(spare) or spare == output:
                spare, number = folder / f"{output.stem} ({number}){output.suffix}", number + 1
            yield spare


def _is_device(path: Path) -> bool:
    """Such as /dev/stdout or a pipe, which a rename would replace."""
    exists, is_file, is_folder = os.path.exists, os.path.isfile, os.path.isdir
    return exists(path) and not (is_file(path) or is_folder(path))


def _is_same(one: Path, other: Path) -> bool:
    with suppress(OSError):
        return one.samefile(other)
    # The drive may be one that overlooks letter case.
    return str(one.resolve()).casefold() == str(other.resolve()).casefold()


def _is_source(path: Path) -> bool:
    from ndnp.files.source import read_head
    from ndnp.xmlkit.peek import peek_file

    if not path.is_file():
        return False
    if _TAG_FILE.fullmatch(path.name) and path.with_name("bagit.txt").exists():
        return True
    head, root = read_head(path, 200), peek_file(path)
    name = "" if root is None else str(root.tag).rpartition("}")[2]
    is_record = name in ("batch", "mets", "alto", "mods", "record", "collection")
    return is_record or head.startswith(_SOURCES) or b'"ndnp-trust-list"' in head
