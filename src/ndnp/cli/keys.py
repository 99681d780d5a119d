"""`ndnp keys`: make, enroll, revoke and hand out keys."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ndnp.cli.usage import Command
from ndnp.errors import NdnpError

if TYPE_CHECKING:
    from ndnp.trust.keys import PublicKey

app = typer.Typer(
    help="Make, enroll, revoke and hand out keys.\n\n"
    "\b\nExamples:\n  ndnp keys list\n  ndnp keys new --help",
    no_args_is_help=True,
)

ListOption = Annotated[
    Path | None,
    typer.Option("--trust", metavar="LIST", help="Use this trust list, not the local one."),
]


def ask_passphrase(key: Path | None) -> Callable[[], str] | None:
    """A prompt for a key's passphrase, if there is a terminal to ask on."""
    prompt = f"Passphrase for {key or 'the local key'}"
    return (lambda: typer.prompt(prompt, hide_input=True, err=True)) if _on_terminal() else None


@app.command(cls=Command)
def new(
    out: Annotated[
        Path,
        typer.Option(
            metavar="FILE", help="Write the private key here, and its public half to FILE.pub."
        ),
    ],
    holder: Annotated[
        str | None, typer.Option(metavar="NAME", help="Say who will sign with it.")
    ] = None,
    authority: Annotated[
        bool, typer.Option("--authority", help="Make a key that signs trust lists, not batches.")
    ] = False,
    passphrase: Annotated[
        bool,
        typer.Option("--passphrase", help="Ask for a passphrase, unless NDNP_PASSPHRASE is set."),
    ] = False,
) -> None:
    """Make a key, which goes on working when ndnp is upgraded. No file is overwritten.

    \b
    Example:
      ndnp keys new --out awardee.key --holder "Example State Library"
    """
    from ndnp.trust import keyfiles
    from ndnp.trust.keys import SigningKey

    secret = keyfiles.stated_passphrase(None)
    if passphrase and not secret:
        if not _on_terminal():
            raise NdnpError(f"There is no terminal to ask on. Set {keyfiles.PASSPHRASE_VARIABLE}.")
        secret = typer.prompt("Passphrase", hide_input=True, confirmation_prompt=True, err=True)
    key = SigningKey.generate(holder, authority=authority)
    keyfiles.create_key_files(out, key, secret)
    _say(
        f"Made {_titled(key.public)}",
        f"  fingerprint  {key.public.fingerprint}",
        f"  private key  {out} ({'with a' if secret else 'no'} passphrase; keep it to yourself)",
        f"  public key   {keyfiles.public_path(out)}",
        *keyfiles.exposure(out),
    )


@app.command(cls=Command)
def add(
    file: Annotated[
        list[Path] | None,
        typer.Argument(metavar="FILE.pub...", help="Public key files, or folders of them."),
    ] = None,
    trust: ListOption = None,
    holder: Annotated[
        str | None, typer.Option(metavar="NAME", help="Show this holder, not the one in the file.")
    ] = None,
    dvv: Annotated[
        bool, typer.Option("--dvv", help="Copy the built-in keys of the Library's DVV to the list.")
    ] = False,
    fingerprint: Annotated[
        list[str] | None,
        typer.Option(
            metavar="CODE|FILE",
            help="The fingerprint that the holder gave you, or a text file of them. Repeat it for "
            "several. Unless every key has one of them, none is added.",
        ),
    ] = None,
) -> None:
    """Trust public keys. The list is created if need be.

    On a terminal, the fingerprints are shown for you to confirm before anything is added.

    \b
    Example:
      ndnp keys add awardee.key.pub
    """
    from dataclasses import replace

    from ndnp.trust import editing, fingerprints, keyfiles, store
    from ndnp.trust.keys import one_line

    if not (file or dvv):
        raise NdnpError("Give the public key to add, or --dvv.")
    target = trust or store.local_list()
    keys = keyfiles.read_public_keys([file] if isinstance(file, Path) else file or [])
    if holder and len(keys) > 1:
        raise NdnpError("--holder names the holder of one key. Add that key by itself.")
    named = one_line(holder or "", "holder")
    keys = {path: replace(key, holder=named or key.holder) for path, key in keys.items()}
    if fingerprint:
        fingerprints.require(keys, fingerprint)
    elif keys and _on_terminal():
        for key in keys.values():
            _say(_titled(key), f"  fingerprint  {key.fingerprint}")
        if not _ask("Is each fingerprint the one that its holder gave you by another route?"):
            raise NdnpError("No key was added.")
    added = editing.enrol_all(list(keys.values()), trust) if keys else []
    in_force = store.load_trust(trust) if keys else None
    for key in keys.values():
        _say(
            f"Added {_titled(key)} to {target}"
            if key in added
            else f"{target} has {key.name} already",
            f"  fingerprint  {key.fingerprint}",
        )
        if in_force and key in added and (others := editing.same_holder(key, in_force)):
            _say(
                f"  note         The same holder is named for {', '.join(others)} too. One key "
                "serves for every version, so ask the holder why there is another."
            )
    if dvv:
        store.extend_list(target, store.load_trust(store.BUILT_IN))
        _say(f"Added the DVV's keys and revocations to {target}")


@app.command("list", cls=Command)
def list_keys(
    trust: Annotated[
        Path | None,
        typer.Option(metavar="LIST", help="Show this list, not the ones that are in use."),
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="List each of the DVV's keys too.")
    ] = False,
) -> None:
    """Show the keys that are trusted, and what has been revoked.

    \b
    Example:
      ndnp keys list
    """
    from ndnp.trust import store
    from ndnp.trust.listing import describe

    _say(*describe(store.trust_sources(trust), store.load_trust(trust), everything))


@app.command(cls=Command)
def revoke(
    reason: Annotated[
        str, typer.Option(metavar="TEXT", help="Say why. Receivers see it with each failure.")
    ],
    name: Annotated[
        str | None, typer.Argument(metavar="[KEY]", help='The key, as "ndnp keys list" names it.')
    ] = None,
    version: Annotated[
        str | None,
        typer.Option(metavar="VERSION", help="Revoke all that one version of ndnp signs."),
    ] = None,
    trust: ListOption = None,
) -> None:
    """Fail every signature of a key or a version, whatever its date. This is final.

    \b
    Examples:
      ndnp keys revoke ndnp-py.0.1.0.0123456789abcdef --reason "The laptop was lost"
      ndnp keys revoke --version 0.0.9 --reason "It passed truncated files"
    """
    from ndnp.trust import editing

    ask = _ask if _on_terminal() else None
    if name and not version:
        _say(*editing.revoke_key(name, reason, trust, ask))
    elif version and not name:
        _say(*editing.revoke_version(version, reason, trust, ask))
    else:
        raise NdnpError("Give either the name of a key or --version.")


@app.command(cls=Command)
def publish(
    out: Annotated[Path, typer.Option(metavar="FILE", help="Write the signed list to this file.")],
    key: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Sign with this authority key, not the local one."),
    ] = None,
    trust: ListOption = None,
    previous_key: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Hand over from this authority key to the new --key."),
    ] = None,
    lost_key: Annotated[
        bool,
        typer.Option(
            "--lost-key",
            help="Change keys with no handover. Receivers must then import with --repin.",
        ),
    ] = False,
) -> None:
    """Sign a trust list with an authority key, for receivers to import.

    \b
    Example:
      ndnp keys publish --trust trust.json --key authority.key --out published.json
    """
    from ndnp.trust import keyfiles, publishing, store

    if key:
        signer = keyfiles.read_private_key(key, ask_passphrase(key))
    else:
        signer, made = store.own_key(store.default_authority(), ask_passphrase(key), authority=True)
        if made:
            _say(
                f"Made the authority key {store.default_authority()}. Keep a copy in a safe place."
            )
    old = None
    if previous_key:
        old = keyfiles.read_private_key(previous_key, ask_passphrase(previous_key))
    listed = publishing.publish(trust or store.local_list(), out, signer, old, lost_key)
    _say(
        f"Published {out} with serial number {listed.serial}, as {_titled(signer.public)}",
        f"  fingerprint  {signer.public.fingerprint}",
    )


@app.command("import", cls=Command)
def import_list(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="The list that the aggregator published.")
    ],
    fingerprint: Annotated[
        str | None,
        typer.Option(
            metavar="CODE", help="Refuse the list unless its authority has this fingerprint."
        ),
    ] = None,
    repin: Annotated[
        bool,
        typer.Option("--repin", help="Let --fingerprint replace an authority whose key is lost."),
    ] = False,
) -> None:
    """Take an aggregator's list. The first one pins its authority.

    \b
    Example:
      ndnp keys import published.json
    """
    from ndnp.trust import publishing

    old, listed = publishing.import_list(file, fingerprint, repin, _approve)
    _say(f"Imported {file} with serial number {listed.serial}")
    if authority := listed.authority:
        state = "pinned before" if authority == old.authority else "pinned from now on"
        _say(
            f"  authority    {_titled(authority)}, {state}",
            f"  fingerprint  {authority.fingerprint}",
        )
    for entry in listed.trust.revocations:
        if entry not in old.trust.revocations:
            _say(f"  new          {entry}")
    kept = {(entry.scope, entry.subject) for entry in listed.trust.revocations}
    for entry in old.trust.revocations:
        if (entry.scope, entry.subject) not in kept:
            _say(f"  dropped      {entry}. If that was right, revoke it again with `keys revoke`.")


def _approve(authority: "PublicKey") -> None:
    if _on_terminal():
        _say(f"Signed by {_titled(authority)}", f"  fingerprint  {authority.fingerprint}")
        if not _ask("Is that the fingerprint that the aggregator gave you?"):
            raise NdnpError("The list was not imported.")


def _ask(question: str) -> bool:
    from ndnp.reports.plain import visible

    return typer.confirm(visible(question), err=True)


def _on_terminal() -> bool:
    return bool(sys.stdin and sys.stdin.isatty() and sys.stderr.isatty())


def _titled(key: "PublicKey") -> str:
    return f"{key.name} ({key.holder})" if key.holder else key.name


def _say(*lines: str) -> None:
    from ndnp.reports.plain import visible

    for line in lines:
        typer.echo(visible(line))
