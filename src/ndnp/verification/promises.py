"""Whether each signature is good, and what it promises is something that the receiver accepts."""

from collections.abc import Iterator

from ndnp.batch.names import copy_names
from ndnp.findings import Fault
from ndnp.metadata.promise import Promise
from ndnp.profile.released import BASE
from ndnp.trust.keys import is_later
from ndnp.verification.delivery import Delivery, Objection, SignedObject
from ndnp.verification.seal import is_unsigned_essay
from ndnp.verification.terms import Terms
from ndnp.version import VERSION


def check_signatures(delivery: Delivery) -> Iterator[Objection]:
    """Of the METS files. The seal's step speaks for a batch file that can be read."""
    for each in delivery.documents:
        signed = each.signed
        if each is delivery.batch_file and signed.listing:
            continue
        if is_unsigned_essay(delivery, each):
            yield each.objection(Fault("seal.unsigned-essay", "The DVV left this essay unsigned."))
        elif signed.fault:
            yield each.objection(signed.fault)
        elif signed.signature.legacy:
            message = "The signature is the DVV's, which shows that nothing changed by accident."
            yield each.objection(Fault("promise.legacy", message, found=signed.signature.key))


def check_promises(delivery: Delivery) -> Iterator[Objection]:
    for each in delivery.documents:
        signed, terms = each.signed, delivery.terms
        if not signed.is_good:
            continue
        if signed.promise:
            yield from map(each.objection, _profile_faults(signed.promise, terms))
            if not delivery.detached and delivery.tree.find(signed.promise.source).disk:
                yield from _own_name(each, signed.promise)
            yield from _accepted_changes(each, signed.promise)
        if signed.signature.exemptions and not terms.exemptions:
            rules = ", ".join(signed.signature.exemptions)
            message = f"It was signed with these rules waived: {rules}."
            yield each.objection(Fault("promise.exempted", message, found=rules))


def _profile_faults(promise: Promise, terms: Terms) -> Iterator[Fault]:
    if promise.profile_digest in terms.profiles:
        return
    name = f"{promise.profile} ({promise.profile_digest[:12]})"
    if is_later(promise.version, VERSION):
        message = (
            f"It was signed by ndnp {promise.version}, whose profile {promise.profile} this "
            f"version, {VERSION}, cannot know. Upgrade ndnp."
        )
        yield Fault("promise.later-version", message, expected=VERSION, found=promise.version)
    else:
        message = f"It was validated under the profile {name}, which is not one you accept."
        yield Fault("promise.profile", message, expected=BASE, found=name)


def _own_name(each: SignedObject, promise: Promise) -> Iterator[Objection]:
    """A good signed copy of one object must not pass for that of another."""
    expected = copy_names(promise.source)[0]
    if expected != each.path:
        message = f"This is the signed copy of {promise.source}, under another name."
        yield each.objection(Fault("promise.other-object", message, expected=expected))


def _accepted_changes(each: SignedObject, promise: Promise) -> Iterator[Objection]:
    for change in promise.changes:
        if change.accepted:
            what = "differed from" if change.new else "was gone, though listed in"
            message = (
                f"On {change.date} the file {what} {change.recorded_in}, "
                "and the signer accepted that."
            )
            fault = Fault("promise.changed", message, expected=change.old, found=change.new)
            yield each.objection(fault, change.path)
