"""The spot check: a receiver validates a share of what a key holder says is valid."""

import math
import random
from collections.abc import Iterator
from dataclasses import replace

from ndnp.batch.paths import signed_name
from ndnp.checks.files import check_files, size_of
from ndnp.checks.receipt import Receipt
from ndnp.checks.survey import Survey
from ndnp.findings import Fault, Severity
from ndnp.profile.exemptions import Exemption
from ndnp.profile.load import Profile
from ndnp.profile.released import BASE
from ndnp.validation.settings import Settings
from ndnp.work.runner import Runner


def check_sample(receipt: Receipt, runner: Runner, percent: float) -> int:
    """Validate every METS and a random share of the pages; return how many pages that was."""
    promise = receipt.top.signed.promise
    spec = (promise and receipt.terms.profile_for(promise)) or BASE
    settings = Settings.load(spec, deep=receipt.top.signed.signature.deep)
    settings = replace(settings, exemptions=tuple(_exemptions(receipt, settings.profile)))
    survey = Survey(receipt.target, settings, runner, receipt.terms.without)
    places = [(item, unit) for item in survey.items for unit in item.units]
    # The system's generator, so that a signer cannot foresee the choice.
    chosen = random.SystemRandom().sample(
        range(len(places)), math.ceil(len(places) * percent / 100)
    )
    for item in survey.items:
        item.units = []
    for item, unit in (places[index] for index in sorted(chosen)):
        item.units.append(unit)
    runner.total += size_of(survey)
    for item in check_files(survey, runner):
        item.checked.technical.clear()
    _add_errors(receipt, survey)
    return len(chosen)


def _exemptions(receipt: Receipt, profile: Profile) -> Iterator[Exemption]:
    """Those that the signatures state. The DVV states its own rule ids."""
    for item in receipt.everything:
        for found in item.signed.promise.findings if item.signed.promise else ():
            if found.exemption:
                yield Exemption((found.rule,), (found.path, signed_name(found.path)), "as signed")
        for file in item.signed.files:
            if file.exempt and file.link.path and item.signed.signature.legacy:
                rules = (r.id for r in profile.rules.values() if set(r.dvv) & set(file.exempt))
                yield Exemption(tuple(rules), (file.link.path,), "as signed")


def _add_errors(receipt: Receipt, survey: Survey) -> None:
    received = {item.path: item for item in receipt.everything}
    for item in survey.everything:
        owner = received.get(item.path) or received.get(signed_name(item.path), receipt.top)
        # What has changed or gone since the signing says nothing of the signer.
        failed = {found.path for found in owner.findings if found.severity is Severity.ERROR}
        errors = [f for f in item.findings if f.severity is Severity.ERROR and f.path not in failed]
        owner.findings += errors
        disproved = any(found.rule != "file.check-failed" for found in errors)
        if disproved and not failed and owner.signed.signature.status == "good":
            key = owner.signed.signature.key
            message = f"The key {key} signed this as valid, and the spot check finds it invalid."
            owner.add(owner.path, Fault("promise.broken", message, found=key))
