"""The spot check: a receiver validates a share of what a key holder says is valid."""

import math
import random
from collections.abc import Iterator
from dataclasses import replace

from ndnp.batch.names import original_name
from ndnp.catalogue import weighed
from ndnp.findings import Fault, Finding, Severity, Signature
from ndnp.profile.exemptions import Exemption, Exemptions
from ndnp.profile.load import Profile
from ndnp.profile.released import BASE
from ndnp.validation.across import check_across
from ndnp.validation.files import check_files
from ndnp.validation.objects import DigitalObject, Validation
from ndnp.validation.settings import Settings
from ndnp.validation.structure import check_structure
from ndnp.verification.delivery import Delivery
from ndnp.verification.steps import Verification
from ndnp.version import VERSION
from ndnp.work.runner import Flow


def spot_check(verification: Verification, percent: float) -> Flow[None]:
    """Validate every METS that was verified, and a random share of the pages."""
    delivery = verification.delivery
    if not delivery.documents:
        return
    first = delivery.documents[0]
    profile = delivery.terms.profiles.get(first.signed.signature.profile_digest or "", BASE)
    settings = Settings.load(profile, deep=first.signed.signature.deep)
    settings = replace(settings, exemptions=Exemptions(_exemptions(delivery, settings.profile)))
    target = (
        delivery.target
        if delivery.target.kind == "folder"
        else replace(delivery.target, name=first.path)
    )
    validation = yield from check_structure(
        replace(target, bag=None), settings, delivery.terms.without, signed=not delivery.detached
    )
    verification.outcome.counts["spot_checked_pages"] += _keep_sample(validation, percent)
    yield [_check(validation, each) for each in validation.objects]
    check_across(validation)
    _add_errors(verification, validation)


def _keep_sample(validation: Validation, percent: float) -> int:
    places = [(each, page) for each in validation.objects for page in each.pages]
    # The system's generator, so that a signer cannot foresee the choice.
    share = math.ceil(len(places) * percent / 100)
    chosen = random.SystemRandom().sample(range(len(places)), share)
    for each in validation.objects:
        each.pages = []
    for each, page in (places[index] for index in sorted(chosen)):
        each.pages.append(page)
    return share


def _check(validation: Validation, owner: DigitalObject) -> Flow[None]:
    yield from check_files(validation, owner)
    owner.document.data, owner.result.technical = b"", {}


def _exemptions(delivery: Delivery, profile: Profile) -> Iterator[Exemption]:
    """Those that the signatures state. The DVV states its own rule ids."""
    for each in delivery.documents:
        promise = each.signed.promise
        for found in promise.findings if promise else ():
            if found.exemption and promise:
                # The signed copy stands for its source, and a title's holds its records too.
                held = each.kind == "title" or found.path == promise.source
                paths = (found.path, each.path) if held else (found.path, *_copies(delivery, found))
                yield Exemption((found.rule,), tuple(map(_literal, paths)), "as signed")
        for file in each.signed.files:
            if file.exempt and file.link.path and each.signed.signature.legacy:
                rules = (r.id for r in profile.rules.values() if set(r.dvv) & set(file.exempt))
                yield Exemption(tuple(rules), (_literal(file.link.path),), "as signed")


def _copies(delivery: Delivery, found: Finding) -> list[str]:
    """The seal may hold an exemption for one of the METS files."""
    is_mets = found.path.lower().endswith(".xml")
    return [d.path for d in delivery.objects if is_mets and original_name(d.path) == found.path]


def _literal(path: str) -> str:
    return "".join(f"[{letter}]" if letter in "*?[" else letter for letter in path)


def _add_errors(verification: Verification, validation: Validation) -> None:
    outcome = verification.outcome
    owners = {each.path: each for each in outcome.objects}
    # What has changed or gone since the signing says nothing of the signer.
    everywhere = [
        *outcome.findings,
        *(found for each in outcome.objects for found in each.findings),
    ]
    failed = {found.path for found in _errors(everywhere)}
    outcome.findings += (
        found for found in _errors(validation.findings) if found.path not in failed
    )
    for each in validation.documents:
        errors = [found for found in _errors(each.findings) if found.path not in failed]
        if (owner := owners.get(each.path)) is None:
            outcome.findings += errors
            continue
        was_sound = not _errors(owner.findings)
        owner.findings += errors
        disproved = any(found.rule != "file.check-failed" for found in errors)
        if disproved and was_sound and owner.signature and owner.signature.status == "good":
            owner.findings.append(weighed(_blame(owner.signature), owner.path))


def _errors(findings: list[Finding]) -> list[Finding]:
    return [found for found in findings if found.severity is Severity.ERROR]


def _blame(signature: Signature) -> Fault:
    if signature.version == VERSION and not signature.legacy:
        message = (
            f"The key {signature.key} signed this as valid, and the spot check finds it invalid."
        )
        return Fault("promise.broken", message, found=signature.key)
    signer = "The DVV" if signature.legacy else f"Version {signature.version} of ndnp"
    message = f"{signer} passed this, and version {VERSION}, whose checks differ, does not."
    return Fault("promise.other-checks", message, expected=VERSION, found=signature.version)
