"""Keys and trust lists: what `ndnp keys` does for an awardee, a receiver and an aggregator."""

from pathlib import Path

from flask import Blueprint, redirect, render_template, request, url_for
from werkzeug import Response

from ndnp.errors import NdnpError
from ndnp.files.settings import home, read_text
from ndnp.trust import editing, fingerprints, keyfiles, publishing, store
from ndnp.trust.keys import PublicKey, SigningKey
from ndnp.trust.listfiles import ListFile, read_list
from ndnp.trust.lists import TrustList
from ndnp.viewer import keyring, preferences
from ndnp.viewer.session import session
from ndnp.viewer.urls import attachment

routes = Blueprint("keys", __name__, url_prefix="/keys")


@routes.errorhandler(NdnpError)
def _refuse(error: NdnpError) -> Response:
    return _done(str(error), "error")


@routes.get("")
def keys() -> str:
    given = session().settings.trust
    sources: dict[str, ListFile] = {}
    in_force = TrustList()
    try:
        sources, in_force = store.trust_sources(given), store.load_trust(given)
    except NdnpError as error:
        session().say("error", str(error))
    return render_template(
        "keys.html",
        own=keyring.own_keys(),
        authority=keyring.authority(),
        sources=sources,
        in_force=in_force,
    )


@routes.post("/new")
def new() -> Response:
    key = SigningKey.generate(_holder())
    return _keep(key, _new_passphrase(), "The key is made")


@routes.post("/take")
def take() -> Response:
    """A private key that an aggregator issued, or that was made elsewhere."""
    file, passphrase = _chosen("key")[0], request.form.get("passphrase") or None
    try:
        key = keyfiles.read_private_key(file, passphrase or _no_passphrase)
    finally:
        file.unlink()
    return _keep(key, passphrase, "The key is kept")


@routes.get("/public/<name>")
def public(name: str) -> Response:
    text = read_text(keyfiles.public_path(keyring.file_of(name)))
    return attachment(text.encode(), f"{name}.key.pub", "text/plain")


@routes.post("/add")
def add() -> str | Response:
    """The fingerprints are shown first, unless the form gave them."""
    uploads, given = session().uploads, session().settings.trust
    confirmed = [uploads.redeem(ticket) for ticket in request.form.getlist("confirmed")]
    found = keyfiles.read_public_keys(confirmed or _chosen("keys"))
    if written := uploads.take("fingerprints"):
        fingerprints.require(found, map(str, written))
    elif not confirmed:
        return _confirm("add", found)
    added = editing.enrol_all(list(found.values()), given)
    for key in added:
        if others := editing.same_holder(key, store.load_trust(given)):
            remark = "One key serves for every version, so ask the holder why there is another."
            session().say("warning", f"{key.holder} also holds {', '.join(others)}. {remark}")
    names = ", ".join(key.holder or key.name for key in added)
    return _done(f"Now trusted: {names}." if added else "Those keys were trusted already.")


@routes.post("/dvv")
def add_dvv() -> Response:
    target = session().settings.trust or store.local_list()
    store.extend_list(target, store.load_trust(store.BUILT_IN))
    return _done("The DVV's keys and revocations are now on your own list.")


@routes.post("/import")
def import_list() -> str | Response:
    ticket, fingerprint = request.form.get("confirmed"), request.form.get("fingerprint") or None
    file = session().uploads.redeem(ticket) if ticket else _chosen("list")[0]
    signer = read_list(file).authority
    if signer and not (ticket or fingerprint or store.imported_list().exists()):
        return _confirm("import_list", {file: signer})
    old, listed = publishing.import_list(file, fingerprint, "repin" in request.form)
    kept = {(entry.scope, entry.subject) for entry in listed.trust.revocations}
    for entry in listed.trust.revocations:
        if entry not in old.trust.revocations:
            session().say("warning", f"New in this list: {entry}.")
    for entry in old.trust.revocations:
        if (entry.scope, entry.subject) not in kept:
            session().say("warning", f"This list no longer says that {entry}.")
    return _done(f"The list with the serial number {listed.serial} is imported.")


@routes.post("/authority")
def new_authority() -> Response:
    key, file = SigningKey.generate(_holder(), authority=True), store.default_authority()
    with store.exclusively(file):
        keyfiles.create_key_files(file, key, _new_passphrase())
    return _done(f"The authority key is made. Keep a copy of {file} in a safe place.")


@routes.post("/publish")
def publish() -> Response:
    passphrase = request.form.get("passphrase") or _no_passphrase
    signer = keyfiles.read_private_key(store.default_authority(), passphrase)
    out = home() / "published.json"
    listed = publishing.publish(session().settings.trust or store.local_list(), out, signer)
    return attachment(listed.to_bytes(), f"trust-list-{listed.serial}.json", "application/json")


def _keep(key: SigningKey, passphrase: str | None, done: str) -> Response:
    file = keyring.keep(key, passphrase, session().settings.trust)
    preferences.prefer("key", key.name)
    for warning in keyfiles.exposure(file):
        session().say("warning", warning)
    return _done(
        f"{done}, and this computer trusts it. Save its public half and send that to whoever "
        "receives your batches. Then read them the fingerprint, over the telephone for example."
    )


def _confirm(action: str, found: dict[Path, PublicKey]) -> str:
    tickets = {session().uploads.ticket(file): key for file, key in found.items()}
    return render_template("fingerprints.html", action=action, keys=tickets)


def _done(text: str, tone: str = "good") -> Response:
    session().say(tone, text)
    return redirect(url_for("keys.keys"), 303)


def _chosen(field: str) -> list[Path]:
    if files := session().uploads.take(field):
        return files
    raise NdnpError("Choose a file first.")


def _holder() -> str:
    if holder := request.form.get("holder", "").strip():
        return holder
    raise NdnpError("Give the name of the institution that will hold the key.")


def _new_passphrase() -> str | None:
    if request.form.get("passphrase", "") != request.form.get("again", ""):
        raise NdnpError("The two passphrases differ, so no key was made. Type them again.")
    return request.form.get("passphrase") or None


def _no_passphrase() -> str:
    raise NdnpError("The key has a passphrase. Type it, and try again.")
