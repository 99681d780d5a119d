"""Making a bag of a folder, in steps that can be undone or finished.

`bagit.make_bag` first moves the files into a folder with a random name, and an interruption leaves
them there. Here they are hashed where they lie; the tag files are written in a staging
folder; and only then is anything moved, which takes a moment.
"""

import hashlib
import re
import shutil
from collections.abc import Callable, Collection, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import date
from functools import partial
from pathlib import Path

import bagit

from ndnp.batch.bag import oxum, payload_sizes
from ndnp.batch.names import is_litter, is_system_folder
from ndnp.batch.own_reports import is_report
from ndnp.batch.paths import inside
from ndnp.batch.tagfiles import DECLARATION, INFO, TagFiles
from ndnp.batch.tree import Tree
from ndnp.errors import NdnpError
from ndnp.files.replaced import Replaced
from ndnp.files.source import Source
from ndnp.files.windows import cause_of, patiently, reachable
from ndnp.files.writing import BAGGING, LOCK
from ndnp.findings import FaultError
from ndnp.version import VERSION

_ALGORITHM = "sha256"
_MANIFEST, _TAG_MANIFEST = f"manifest-{_ALGORITHM}.txt", f"tagmanifest-{_ALGORITHM}.txt"
#: The declaration is last: in the stage it marks a bag as prepared, and outside it as finished.
_TAG_FILES = (_MANIFEST, INFO, _TAG_MANIFEST, DECLARATION)

#: Told of each file when it has been hashed: the bytes done, the bytes in all, and its path.
OnFile = Callable[[int, int, str], None]


def make_bag(
    folder: Path, payload: Path, jobs: int, on_file: OnFile, known: Mapping[str, str] | None = None
) -> Path | None:
    """Make a bag of a folder. The payload is the folder itself, or its `data/` already.

    `known` has the SHA-256 of the files that were just verified, by their paths in the payload.
    They are not read again, so the manifest cannot vouch for other bytes than the verified ones.

    Litter is not packed. At the top of a folder it stays; from further down it is set aside, in the
    folder that is returned.
    """
    moving, shown, replaced = payload == folder, folder, Replaced(folder.name)
    folder, payload = reachable(folder, always=True), reachable(payload, always=True)
    for name in () if moving else _TAG_FILES:
        if (folder / name).exists():
            raise NdnpError(f"{folder / name} would be overwritten. Move it away first.")
    try:
        litter = _litter(payload, known or {})
        sizes = _plain_files(payload, litter, known or {})
        digests = _hash_all(payload, sizes, jobs, on_file, known or {})
        staying = {path for path in litter if moving and "/" not in path}
        for path in sorted(litter - staying):
            replaced.keep(payload, path, remove=True)
        try:
            _prepare(folder / BAGGING, digests, oxum(sizes), moving)
            _gather(folder, staying)
            _unveil(folder)
        finally:
            recover(folder)
        bagit.Bag(str(folder)).validate(completeness_only=True)
    except (OSError, bagit.BagError) as error:
        cause = (
            f"{error.filename}: {cause_of(error)}" if isinstance(error, OSError) else f"{error}."
        )
        raise NdnpError(f"Cannot make a bag of {shown}: {cause}") from error
    return replaced.folder if replaced.is_used else None


def stamps(payload: Path) -> dict[str, tuple[int, int]]:
    """The size of each file, and when it was last written."""
    found = {}
    for path, _ in Tree(payload).walk(apart=()):
        with suppress(OSError):
            status = reachable(payload / path).lstat()
            found[path] = status.st_size, status.st_mtime_ns
    return found


def recover(folder: Path) -> None:
    """After a run cut short, finish the bag if the payload is in place, or else put all back."""
    stage = folder / BAGGING
    if stage.is_symlink() or not stage.is_dir():
        return
    try:
        if (stage / DECLARATION).exists() and not (stage / "data").exists():
            _unveil(folder)
        else:
            _undo(folder)
    except OSError as error:
        raise NdnpError(f"Cannot recover the half-made bag in {stage}: {error}.") from error


def _litter(payload: Path, vouched_for: Collection[str]) -> set[str]:
    names = [(path, path.rpartition("/")[2]) for path, _ in Tree(payload).walk(apart=())]
    litter = {path for path, name in names if is_litter(name) or is_system_folder(name)}
    litter |= {path for path, _ in names if path not in vouched_for and is_report(payload / path)}
    holding = {path[: slash.start()] for path in vouched_for for slash in re.finditer("/|$", path)}
    return litter - holding


def _plain_files(payload: Path, litter: Collection[str], read: Collection[str]) -> dict[str, int]:
    """The payload's sizes, once it is sure that bagit can list and read each file safely."""
    sizes, unlistable = payload_sizes(payload, apart=litter)
    sizes = {path: size for path, size in sizes.items() if path[len("data/") :] not in litter}
    problems = [(path, fault.message) for path, fault in unlistable]
    for path in sizes:
        try:
            path.encode()
            if (name := path.removeprefix("data/")) not in read:
                with Source.open(inside(payload, name)):
                    pass
        except FaultError as error:
            problems.append((path, str(error)))
        except UnicodeEncodeError:
            problems.append((path, "The name is not UTF-8."))
        if _on_disk(payload, path).is_symlink():
            problems.append((path, "This is a link, which a bag cannot carry."))
        elif path != path.rstrip():
            problems.append((path, "The name ends in a space, which a manifest loses."))
        elif re.search("%0[AD]", path, re.IGNORECASE):
            problems.append(
                (path, "The name holds %0A or %0D, which a manifest reads as a line end.")
            )
    for path, problem in problems:
        raise NdnpError(f"Cannot put {_on_disk(payload, path)} in a bag: {problem}")
    return sizes


def _on_disk(payload: Path, path: str) -> Path:
    return payload / path.removeprefix("data/")


def _hash_all(
    payload: Path, sizes: dict[str, int], jobs: int, on_file: OnFile, known: Mapping[str, str]
) -> dict[str, str]:
    def digest_of(path: str) -> str:
        if digest := known.get(path.removeprefix("data/")):
            return digest
        [line] = bagit.generate_manifest_lines(str(_on_disk(payload, path)), [_ALGORITHM])
        return str(line[1])

    digests, done, total = {}, 0, sum(sizes.values())
    pool = ThreadPoolExecutor(jobs)
    try:
        for path, digest in zip(sizes, pool.map(digest_of, sizes), strict=True):
            digests[path] = digest
            done += sizes[path]
            on_file(done, total, path)
    finally:
        pool.shutdown(cancel_futures=True)
    return digests


def _prepare(stage: Path, digests: dict[str, str], payload_oxum: str, moving: bool) -> None:
    stage.mkdir()
    if moving:
        (stage / "data").mkdir()
    tags = TagFiles(stage)
    tags.write_manifest(_MANIFEST, digests)
    tags.write(
        INFO,
        f"Bag-Software-Agent: ndnp {VERSION}\n"
        f"Bagging-Date: {date.today().isoformat()}\n"
        f"Payload-Oxum: {payload_oxum}\n",
    )
    # The version that the bagit library writes, and whose paths it reads.
    declaration = "BagIt-Version: 0.97\nTag-File-Character-Encoding: UTF-8\n"
    texts = {_MANIFEST: tags.read(_MANIFEST), INFO: tags.read(INFO), DECLARATION: declaration}
    tags.write_manifest(
        _TAG_MANIFEST,
        {name: hashlib.new(_ALGORITHM, text.encode()).hexdigest() for name, text in texts.items()},
    )
    tags.write(DECLARATION, declaration)


def _gather(folder: Path, staying: Collection[str]) -> None:
    """Move the batch into `data/`. Until the last step, this can be undone."""
    data = folder / BAGGING / "data"
    if data.exists():
        for entry in sorted(folder.iterdir()):
            if entry.name not in (BAGGING, LOCK, *staying):
                patiently(partial(entry.rename, data / entry.name))
        data.rename(folder / "data")


def _unveil(folder: Path) -> None:
    for name in _TAG_FILES:
        with suppress(FileNotFoundError):
            (folder / BAGGING / name).replace(folder / name)
    (folder / BAGGING).rmdir()


def _undo(folder: Path) -> None:
    stage = folder / BAGGING
    (stage / DECLARATION).unlink(missing_ok=True)
    if (stage / "data").exists():
        for entry in sorted((stage / "data").iterdir()):
            if (folder / entry.name).exists():
                raise NdnpError(f"Cannot move {entry} back: {folder} has one of that name.")
            entry.rename(folder / entry.name)
        (stage / "data").rmdir()
    shutil.rmtree(stage)
