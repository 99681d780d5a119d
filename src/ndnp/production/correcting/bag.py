"""Keeping a bag true: its tag files, as they must be after a correction."""

import hashlib
import re
from collections.abc import Callable, Mapping
from pathlib import Path

from ndnp import limits
from ndnp.batch.bag import open_for_update
from ndnp.batch.tagfiles import INFO, Manifest, TagFiles
from ndnp.files.digests import Digests
from ndnp.files.source import read_file
from ndnp.files.windows import is_there
from ndnp.production.correcting.rewriting import Content, Rewritten

_OXUM = re.compile(r"^(Payload-Oxum[ \t]*:[ \t]*)([0-9]+)\.([0-9]+)", re.IGNORECASE | re.MULTILINE)


def revised_tag_files(
    bag: Path,
    new_path: Callable[[str], str],
    changed: Mapping[str, Rewritten],
    created: Mapping[str, Rewritten],
    notes: list[str],
) -> dict[str, Content]:
    """Paths start from the bag. A digest that was wrong already stays, as it is evidence."""
    tags, manifests, tag_manifests = open_for_update(bag)
    contents: dict[str, Content] = {}
    digests = {path: (each.before, each.after) for path, each in changed.items()}

    def revise(name: str, what: str, text: str) -> None:
        if text != tags.read(name):
            old, new = read_file(bag / name, limits.MANIFEST_BYTES), tags.encoded(name, text)
            contents[name] = Content(new, ((what, None, None),), hashlib.sha256(old).hexdigest())
            digests[name] = _digests(old, tag_manifests), _digests(new, tag_manifests)

    for manifest in manifests:
        added = {path: each.after[manifest.algorithm] for path, each in created.items()}
        text = _relisted(tags, manifest, new_path, digests, added, notes)
        revise(manifest.name, "the bag's digests and paths", text)
    grown = sum(each.new_size - each.old_size for each in (*changed.values(), *created.values()))
    if is_there(bag / INFO):
        total = _OXUM.sub(
            lambda m: f"{m[1]}{int(m[2]) + grown}.{int(m[3]) + len(created)}", tags.read(INFO)
        )
        revise(INFO, "the bag's size", total)
    for manifest in tag_manifests:
        text = _relisted(tags, manifest, lambda path: path, digests, {}, notes)
        revise(manifest.name, "the bag's digests and paths", text)
    return contents


def _relisted(
    tags: TagFiles,
    manifest: Manifest,
    new_path: Callable[[str], str],
    digests: Mapping[str, tuple[Digests, Digests]],
    added: Mapping[str, str],
    notes: list[str],
) -> str:
    def change(path: str, digest: str) -> tuple[str, str]:
        before, after = digests.get(path, ({}, {}))
        if before.get(manifest.algorithm, digest) != digest:
            notes.append(
                f"{path} was not as the bag's manifest has it even before, so the manifest keeps "
                "its digest. If that change was yours, `ndnp sign --accept-changes` records it."
            )
            return new_path(path), digest
        return new_path(path), after.get(manifest.algorithm, digest)

    return tags.relisted(manifest.name, change, added)


def _digests(data: bytes, manifests: list[Manifest]) -> Digests:
    names = (manifest.algorithm for manifest in manifests)
    return {name: hashlib.new(name, data, usedforsecurity=False).hexdigest() for name in names}
