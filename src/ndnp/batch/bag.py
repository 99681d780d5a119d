"""A BagIt bag (RFC 8493) around a batch: what it promises, and keeping it true after signing.

The bagit library confirms the bags that we make, but is not used to read one: it stops at the
first fault, skips a line that it cannot read, and hashes files that the caller reads anyway.
"""

import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from ndnp import limits
from ndnp.batch import tagfiles
from ndnp.batch.names import is_litter, is_system_folder
from ndnp.batch.paths import inside
from ndnp.batch.tagfiles import DECLARATION, INFO, Digests, Manifest, TagFiles
from ndnp.batch.tree import Tree
from ndnp.errors import NdnpError
from ndnp.files.source import Source
from ndnp.files.windows import is_there, reachable
from ndnp.files.writing import UNFINISHED, remove_unfinished
from ndnp.findings import Fault, FaultError

_UPDATING = ".ndnp-updating"
_OXUM = re.compile(r"^(Payload-Oxum[ \t]*:[ \t]*)([^\r\n]*)", re.IGNORECASE | re.MULTILINE)


@dataclass(slots=True)
class Bag:
    """Paths use `/` and are relative to the bag's folder."""

    #: For each payload and tag file in a manifest, its digests.
    expected: dict[str, Digests] = field(default_factory=dict)
    faults: list[tuple[str, Fault]] = field(default_factory=list)
    #: Of its tag files, by Python's name.
    encoding: str = "utf-8"


def bag_algorithms(folder: Path) -> tuple[str, ...]:
    """The hashlib names of the payload manifests."""
    names = tagfiles.manifest_names(folder, "manifest").values()
    return tuple(name for name in names if name)


def read_bag(folder: Path) -> Bag:
    """What the bag promises, and every fault that shows without reading the payload."""
    return _read_bag(folder, None, *payload_sizes(folder / "data"))


def read_packed_bag(files: Mapping[str, bytes], sizes: Mapping[str, int]) -> Bag:
    """As `read_bag`, for a bag in an archive. Of `files`, only the tag files are asked for."""
    payload = {path: size for path, size in sizes.items() if path.startswith("data/")}
    return _read_bag(Path(), files, payload, [])


def _read_bag(
    folder: Path,
    packed: Mapping[str, bytes] | None,
    payload: dict[str, int],
    unlistable: list[tuple[str, Fault]],
) -> Bag:
    try:
        tags = TagFiles.open(folder, packed)
    except FaultError as error:
        if error.fault.rule != "file.missing":
            return Bag(faults=[(DECLARATION, error.fault)])
        tags = TagFiles(folder, packed=packed)
        unlistable.append((DECLARATION, error.fault))
    manifests = _spelt_as_on_disk(tags.manifests("manifest"), payload)
    bag = Bag(faults=unlistable, encoding=tags.encoding)
    for manifest in manifests + tags.manifests("tagmanifest"):
        bag.faults += [(manifest.name, fault) for fault in manifest.faults]
        for path, digest in manifest.entries.items():
            bag.expected.setdefault(path, {})[manifest.algorithm] = digest
    if not manifests:
        bag.faults.append((DECLARATION, tagfiles.NO_MANIFEST))
    bag.faults += _unlisted(payload, [manifest for manifest in manifests if not manifest.faults])
    # A file too many or too few is named as such, and explains a wrong total.
    if not bag.faults and all(manifest.entries.keys() == payload.keys() for manifest in manifests):
        bag.faults += [(INFO, fault) for fault in _check_oxum(tags, payload)]
    bag.faults += tags.flaws()
    return bag


def update_bag(
    folder: Path, written: list[str], known: dict[str, Digests], drop: Collection[str] | None = None
) -> list[str]:
    """Bring the tag files in line with a payload just signed, and return notes for the user.

    `written` files are hashed here; `known` holds the digests of files that were just validated.
    Any other file keeps its recorded digest, so that damage to it still shows. Each tag file is
    replaced whole, and a second call finishes what a killed one began.

    Given `drop`, only those files leave the manifests, and only written and known ones join them.
    """
    sizes, unlistable = payload_sizes(folder / "data")
    for path, fault in unlistable:
        raise NdnpError(f"Cannot update the bag: {folder / path}: {fault.message}")
    payload = {path: size for path, size in sizes.items() if not path.endswith(UNFINISHED)}
    tags, manifests, tag_manifests = open_for_update(folder)
    manifests = _spelt_as_on_disk(manifests, payload)
    listed = dict.fromkeys(path for manifest in manifests for path in manifest.entries)
    lost = [path for path in listed if path not in payload]
    gone = sorted(path for path in lost if drop is None or path in drop)
    rewritten = set(written)
    if drop is not None:
        payload = {p: n for p, n in payload.items() if p in listed or p in known or p in rewritten}
    digests = {
        path: _current_digests(folder, path, manifests, known.get(path, {}), path in rewritten)
        for path in payload
    }
    # A tag file that was changed before this update keeps its old digest, so that it still shows.
    renewed = {INFO, *(manifest.name for manifest in manifests)}
    if drop is not None and not is_being_updated(folder):
        renewed = {name for name in renewed if _is_as_listed(folder, name, tag_manifests)}
    renewed |= {path for path in known if not path.startswith("data/")}
    remove_unfinished(folder)
    _mark_as_being_updated(folder)
    kept = set(lost) - set(gone)
    for manifest in manifests:
        entries = {path: found[manifest.algorithm] for path, found in digests.items()}
        entries |= {path: digest for path, digest in manifest.entries.items() if path in kept}
        tags.write_manifest(manifest.name, entries)
    # A bag need not have bag-info.txt. While a file is lost, the total must not look right.
    with suppress(FaultError):
        if not kept:
            tags.write(INFO, _OXUM.sub(rf"\g<1>{oxum(payload)}", tags.read(INFO)))
    _update_tag_manifests(tags, tag_manifests, renewed, drop)
    reachable(folder / _UPDATING).unlink(missing_ok=True)
    return [f"{path} is gone, and was taken out of the bag's manifests." for path in gone]


def tag_files(folder: Path) -> list[Path]:
    """Those that an update may rewrite."""
    manifests = (tagfiles.manifest_names(folder, kind) for kind in ("manifest", "tagmanifest"))
    return [folder / INFO, *(folder / name for names in manifests for name in names)]


def is_being_updated(folder: Path) -> bool:
    """Whether an update was cut short, which leaves the tag manifests behind the other files."""
    return is_there(folder / _UPDATING)


def open_for_update(folder: Path) -> tuple[TagFiles, list[Manifest], list[Manifest]]:
    """The tag files with both kinds of manifest, or NdnpError if rewriting would lose a part."""
    try:
        tags = TagFiles.open(folder)
    except FaultError as error:
        raise NdnpError(f"Cannot update the bag: {folder / DECLARATION}: {error}") from error
    manifests, tag_manifests = tags.manifests("manifest"), tags.manifests("tagmanifest")
    if not manifests:
        raise NdnpError(f"Cannot update the bag {folder}: {tagfiles.NO_MANIFEST.message}")
    for manifest in manifests + tag_manifests:
        for fault in manifest.faults:
            raise NdnpError(f"Cannot update the bag: {folder / manifest.name}: {fault.message}")
    return tags, manifests, tag_manifests


def payload_sizes(
    data: Path, apart: Collection[str] | None = None
) -> tuple[dict[str, int], list[tuple[str, Fault]]]:
    """The size of each file in a payload folder, and the folders that cannot be listed."""
    sizes, faults = {}, []
    for path, fault in Tree(data).walk(apart=apart):
        if fault:
            faults.append((f"data/{path}", fault))
            continue
        try:
            sizes[f"data/{path}"] = reachable(data / path).stat().st_size
        except OSError:  # A broken link, which whoever reads it will report.
            sizes[f"data/{path}"] = 0
    return sizes, faults


def oxum(sizes: dict[str, int]) -> str:
    return f"{sum(sizes.values())}.{len(sizes)}"


def _spelt_as_on_disk(manifests: list[Manifest], payload: Iterable[str]) -> list[Manifest]:
    """A copy through macOS may change how the accents in a name are composed."""
    present = set(payload)
    composed = {unicodedata.normalize("NFC", path): path for path in present}
    for manifest in manifests:
        manifest.entries = {
            path
            if path in present
            else composed.get(unicodedata.normalize("NFC", path), path): hex_
            for path, hex_ in manifest.entries.items()
        }
    return manifests


def _unlisted(payload: Iterable[str], manifests: list[Manifest]) -> list[tuple[str, Fault]]:
    faults = []
    for path in payload:
        if lacking := [manifest.name for manifest in manifests if path not in manifest.entries]:
            message = f"The file is in the bag, but not in {' or '.join(lacking)}."
            *folders, name = path.split("/")
            litter = is_litter(name) or any(map(is_system_folder, folders))
            fix = "Delete it: a desktop program left it there." if litter else None
            faults.append((path, Fault("bag.unlisted", message, fix=fix)))
    return faults


def _check_oxum(tags: TagFiles, payload: dict[str, int]) -> list[Fault]:
    try:
        stated = [value.strip() for _, value in _OXUM.findall(tags.read(INFO))]
    except FaultError as error:
        return [] if error.fault.rule == "file.missing" else [error.fault]
    actual = oxum(payload)
    message = "Payload-Oxum gives the payload's bytes and files as {}, but they are {}."
    return [
        Fault("bag.oxum", message.format(value, actual), expected=actual, found=value)
        for value in stated[: limits.REPEATS]
        if value != actual
    ]


def _current_digests(
    folder: Path, path: str, manifests: list[Manifest], known: Digests, rewritten: bool
) -> Digests:
    algorithms = {manifest.algorithm for manifest in manifests}
    recorded = {each.algorithm: each.entries[path] for each in manifests if path in each.entries}
    # A killed update may have left one manifest behind another, so `known` is never mixed in.
    digests = {} if rewritten else known or recorded
    if lacking := algorithms - digests.keys():
        digests = digests | _hash(folder, path, lacking)
    return digests


def _mark_as_being_updated(folder: Path) -> None:
    try:
        reachable(folder / _UPDATING).touch()
    except OSError as error:
        raise NdnpError(f"Cannot update the bag {folder}: {error.strerror or error}.") from error


def _is_as_listed(folder: Path, name: str, manifests: list[Manifest]) -> bool:
    listed = {each.algorithm: each.entries[name] for each in manifests if name in each.entries}
    return is_there(folder / name) and _hash(folder, name, set(listed)) == listed


def _update_tag_manifests(
    tags: TagFiles, manifests: list[Manifest], rewritten: set[str], drop: Collection[str] | None
) -> None:
    for manifest in manifests:
        entries = {
            path: _hash(tags.folder, path, {manifest.algorithm})[manifest.algorithm]
            if path in rewritten and is_there(tags.folder / path)
            else digest
            for path, digest in manifest.entries.items()
            if is_there(tags.folder / path) or (drop is not None and path not in drop)
        }
        tags.write_manifest(manifest.name, entries)


def _hash(folder: Path, path: str, algorithms: set[str]) -> Digests:
    try:
        with Source.open(inside(folder, path)) as source:
            return source.digests(algorithms)
    except FaultError as error:
        raise NdnpError(f"Cannot update the bag: {folder / path}: {error}") from error
