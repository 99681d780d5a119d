"""Signing one batch, folder or METS, from first to last."""

import posixpath
from collections.abc import Iterator
from contextlib import ExitStack, nullcontext
from dataclasses import replace
from pathlib import Path

from ndnp.batch.above import part_of
from ndnp.batch.bag import open_for_update, tag_files, update_bag
from ndnp.batch.locate import source_of
from ndnp.batch.loose import without_mets
from ndnp.batch.model import Target
from ndnp.batch.names import is_litter, original_name
from ndnp.batch.paths import signed_name
from ndnp.batch.unlisted import copies_beside
from ndnp.collection.outcome import Outcome
from ndnp.collection.paths import Collection, Holding
from ndnp.collection.run import Expect
from ndnp.errors import NdnpError
from ndnp.files.writing import locked_folder, remove_unfinished
from ndnp.findings import Fault, Signature
from ndnp.signing.copies import copies_in_place
from ndnp.signing.detached import DetachedFiles, copies_detached
from ndnp.signing.earlier import copies_by_source, copies_without_source
from ndnp.signing.objects import sign_object
from ndnp.signing.postponed import postponing
from ndnp.signing.run import SigningRun
from ndnp.signing.seal import earlier_seals, seal_batch
from ndnp.signing.signer import Destination, Signer
from ndnp.validation.across import check_across
from ndnp.validation.objects import Validation
from ndnp.validation.open_oni.batch import check_for_loader
from ndnp.validation.settings import Settings
from ndnp.validation.steps import settings_for
from ndnp.validation.structure import check_structure
from ndnp.work.runner import Flow


def sign_holding(
    signer: Signer,
    settings: Settings,
    detached: DetachedFiles | None,
    holding: Holding,
    expect: Expect,
) -> Flow[Outcome]:
    target = signable(holding)
    with ExitStack() as held:
        if detached is None:
            held.enter_context(locked_folder(target.bag or target.root))
            _make_ready(target)
        validation = yield from check_structure(target, settings_for(holding, settings))
        _leave_lone_files(validation, holding)
        check_for_loader(validation, signing=True)
        destination: Destination
        if detached:
            destination = held.enter_context(copies_detached(validation, detached))
        else:
            destination = copies_in_place(validation, signer.may_replace)
        copies = copies_by_source(validation, destination), copies_without_source(validation)
        run = SigningRun(validation, signer, destination, *copies, part_of(target))
        expect(validation.size)
        validation.add(None, _bag_remarks(validation, destination.in_place))
        yield from _sign(run, held)
        is_whole = signer.passes(validation.all_findings)
        notes = _finish(run, is_whole) + destination.finish(is_whole) + _other_keys(run)
    return _outcome(run, notes + _broken_seal(run))


def signable(holding: Holding) -> Target:
    """A signed copy that is named stands for its source."""
    target = holding.target
    if target.kind == "file":
        raise NdnpError(
            f"{holding.name}: Only a batch or a METS file can be signed. This is neither."
        )
    source = source_of(target)
    if source.kind == "batch" and original_name(source.name) != source.name:
        cause = f"{source.name} is a signed copy, and {original_name(source.name)} is not beside it"
        raise NdnpError(f"{holding.name}: {cause}.")
    return source


def in_turns(collection: Collection) -> list[list[int]]:
    """Targets that share a bag, or lie one inside another, cannot be written at the same time."""
    turns: list[list[int]] = []
    last_at: dict[Path, int] = {}
    last_below: dict[Path, int] = {}
    for number, holding in enumerate(collection.holdings):
        folder = holding.target.bag or holding.target.root
        above = (last_at.get(path, -1) for path in folder.parents)
        turn = 1 + max(last_below.get(folder, -1), *above, -1)
        turns += [[]] if turn == len(turns) else []
        turns[turn].append(number)
        last_at[folder] = turn
        last_below |= {p: max(turn, last_below.get(p, 0)) for p in (folder, *folder.parents)}
    return turns


def _make_ready(target: Target) -> None:
    if target.bag:
        # A bag that cannot be kept valid stops the run before anything is written into it.
        open_for_update(target.bag)
    remove_unfinished(target.root, below=target.kind in ("batch", "folder"))


def _leave_lone_files(validation: Validation, holding: Holding) -> None:
    target, lone = (
        validation.target,
        [each.path for each in validation.objects if each.kind == "file"],
    )
    validation.objects = [each for each in validation.objects if each.kind != "file"]
    if lone and not validation.objects and not target.apart:
        raise NdnpError(
            f"{holding.name}: Only a batch or a METS file can be signed. There is none."
        )
    validation.add(None, without_mets(lone))
    if target.kind not in ("batch", "folder"):
        validation.unlisted = copies_beside(validation.tree, target.name)


def _sign(run: SigningRun, held: ExitStack) -> Flow[None]:
    validation, batch_file = run.validation, run.validation.batch_file
    earlier = (yield from run.read_earlier(batch_file)) if batch_file else None
    seals = earlier_seals(run, earlier) if earlier else []
    if batch_file and batch_file.path in run.earlier and run.destination.in_place:
        run.postponed = held.enter_context(postponing())
    yield [sign_object(run, each, seals) for each in validation.objects]
    check_across(validation)
    if batch_file and earlier:
        yield from seal_batch(run, batch_file, earlier)


def _finish(run: SigningRun, is_whole: bool) -> list[str]:
    """Put the copies that waited in place, and bring the bag up to date: all of it, or none."""
    target, waiting = (
        run.validation.target,
        run.postponed if run.postponed and run.postponed.sources else None,
    )
    if waiting and not (is_whole or run.has_changed):
        run.drop_postponed()
        return ["The batch could not be sealed anew, so it keeps all its earlier signatures."]
    files = [target.root / path for path in run.destination.taken]
    files += tag_files(target.bag) if target.bag else []
    try:
        with waiting.all_or_none(files) if waiting and not run.has_changed else nullcontext():
            run.write_postponed()
            if target.bag and run.destination.in_place and run.copies:
                _update_bag(run, target.bag, is_whole)
    except NdnpError as error:
        if waiting and not run.has_changed:
            raise NdnpError(f"{error} The batch keeps its earlier signatures.") from error
        raise
    return []


def _bag_remarks(validation: Validation, in_place: bool) -> Iterator[tuple[str, Fault]]:
    """What will keep the bag from verifying, though it is no change to a file."""
    for path, fault in validation.manifests.faults:
        stays = is_litter(posixpath.basename(path)) or not in_place
        if stays and fault.rule != "bag.oxum":
            yield path, Fault("bag.mismatch", fault.message, fix=fault.fix)


def _update_bag(run: SigningRun, bag: Path, is_whole: bool) -> None:
    folder = run.validation.target.root.relative_to(bag).as_posix()

    def in_bag(path: str) -> str:
        return posixpath.normpath(f"{folder}/{path}")

    known = {in_bag(path): digests for path, digests in run.vouched.items()}
    # Also the copies of an earlier run, which may have been killed before it came this far.
    written = list(map(in_bag, run.copies))
    update_bag(bag, written, known, drop=set(map(in_bag, run.gone)) if is_whole else ())


def _broken_seal(run: SigningRun) -> list[str]:
    target, above = run.validation.target, run.above
    is_rewritten = run.counts["signed"] and run.destination.in_place and target.kind != "batch"
    if is_rewritten and above and above.seal():
        root = above.batch.root
        return [f"The batch {root} was sealed before this. Sign it again, or it will not verify."]
    return []


def _other_keys(run: SigningRun) -> list[str]:
    own = run.signer.key.name
    others = {signature.key for signature in run.signatures.values()} - {own}
    return [
        f"What {key} signed is unchanged, and keeps that signature. To sign everything with "
        f"{own}, give --revalidate."
        for key in sorted(filter(None, others))
    ]


def _outcome(run: SigningRun, notes: list[str]) -> Outcome:
    validation, objects = run.validation, []
    for each in validation.documents:
        signature = run.signatures.get(each.path)
        path = signed_name(each.path) if signature and run.destination.in_place else each.path
        objects.append(
            replace(each.outcome(), path=path, signature=signature or Signature("unsigned"))
        )
    counts = validation.counts()
    counts.update(run.counts)
    return Outcome(objects, validation.findings, counts, notes)
