"""A bag's manifests against the digests that validation takes anyway."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from ndnp.batch.paths import inside
from ndnp.files.digests import Digests
from ndnp.files.windows import is_there
from ndnp.findings import Fault, FaultError
from ndnp.validation.objects import Validation
from ndnp.work.hashing import hash_files
from ndnp.work.runner import Flow


def hash_the_rest(validation: Validation, wanted: Collection[str]) -> Flow[dict[str, Digests]]:
    """The digests of files that no check has read, such as strays and signed copies.

    One that cannot be read, or is a link out of the batch or its bag, is left out.
    """
    expected, tree = validation.manifests.expected, validation.tree
    algorithms = {}
    for path in wanted:
        with suppress(FaultError):
            inside(validation.target.bag or tree.root, str(tree.root / path))
            algorithms[path] = {"sha256", *expected.get(path, ())}
    taken = yield from hash_files(tree.root, algorithms, {p: tree.size(p) for p in algorithms})
    return {path: each[1] for path, each in taken.items() if not isinstance(each, Fault)}


def mismatches(validation: Validation, taken: Mapping[str, Digests]) -> Iterator[tuple[str, Fault]]:
    for disk, digests in taken.items():
        for name, digest in validation.manifests.expected.get(disk, {}).items():
            if digests[name] != digest:
                message = "The file's digest is not the one in the bag's manifest."
                yield disk, Fault("bag.mismatch", message, expected=digest, found=digests[name])
                break


def check_bag(validation: Validation) -> Flow[None]:
    """What is left once each object's own files have been compared."""
    manifests = validation.manifests
    if validation.target.kind not in ("batch", "folder"):
        return
    own = {each.disk or each.path for each in validation.documents}
    own |= {file.disk for each in validation.objects for file in each.files}
    own |= {path for each in validation.objects for path in each.absent}
    own |= {found.path for found in validation.all_findings if found.rule == "file.missing"}
    rest = [path for path in manifests.expected if path not in own]
    there = {path for path in rest if is_there(validation.tree.root / path)}
    validation.add(None, mismatches(validation, (yield from hash_the_rest(validation, there))))
    gone = Fault("bag.mismatch", "The bag's manifest lists this file, which is gone.")
    validation.add(None, ((path, gone) for path in rest if path not in there))
    validation.findings[:] = (
        found
        for found in validation.findings
        if found.fails(strict=False) or not manifests.speak_for(found.path, found.rule)
    )
    # A changed file explains a wrong total.
    changed = any(found.rule == "bag.mismatch" for found in validation.all_findings)
    for path, fault in manifests.faults:
        if not (fault.rule == "bag.oxum" and changed):
            message = (
                fault.message if fault.rule.startswith("bag.") else f"In the bag: {fault.message}"
            )
            validation.add(None, [(path, replace(fault, rule="bag.mismatch", message=message))])
