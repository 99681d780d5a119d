"""A correction's plan, for a person and for a script."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from itertools import groupby

from ndnp.production.correcting.plan import Correction, Edit
from ndnp.reports.plain import counted, visible
from ndnp.reports.render import render
from ndnp.reports.text import render_text

#: How many signatures are named, and how many examples a change to many page files gets.
_LISTED, _EXAMPLES = 10, 2
_WIDTH = 100


def correction_json(correction: Correction) -> bytes:
    members = {
        "root": str(correction.root),
        "ok": correction.ok,
        "applied": correction.applied,
        "undone": correction.undone,
        "record": correction.record and str(correction.record),
        **{n: list(map(asdict, getattr(correction, n))) for n in ("edits", "moves", "stale")},
        "notes": correction.notes,
        "report": correction.report and json.loads(render(correction.report, "json")),
    }
    return json.dumps(members, indent=1).encode() + b"\n"


def correction_text(correction: Correction, everything: bool = False) -> str:
    text = "".join(f"{visible(line)}\n" for line in _lines(correction, everything))
    if correction.report:
        text += "\nValidation of what was touched:\n\n"
        text += render_text(correction.report, False, everything)
    return text


def _lines(correction: Correction, everything: bool) -> Iterator[str]:
    files = Counter(what for what, _ in {(edit.what, edit.path) for edit in correction.edits})
    # A change to a METS is a decision, and is shown. Those to page files only follow from it.
    folded = [w for w, n in sorted(files.items()) if n > _EXAMPLES + 1 and _is_routine(w)]
    folded = [] if everything else folded
    listed = (edit for edit in correction.edits if edit.what not in folded)
    for path, edits in groupby(listed, key=lambda edit: edit.path):
        yield path
        for edit in edits:
            yield from _change(edit, "  ")
    for what in folded:
        yield f"{what.capitalize()}, in {counted(files[what], 'file')} (--all lists them), such as:"
        for edit in [edit for edit in correction.edits if edit.what == what][:_EXAMPLES]:
            yield f"  {edit.path}"
            yield from _change(edit, "    ")
    if correction.moves:
        yield from ("", "Renamed or moved:") if correction.edits else ("Renamed or moved:",)
        yield from (line for m in correction.moves for line in (f"  {m.old}", f"    -> {m.new}"))
    if correction.stale:
        yield from ("", f"Signatures that {'are now' if correction.applied else 'will be'} stale:")
        shown = correction.stale if everything else correction.stale[:_LISTED]
        for each in shown:
            whose = ", ".join(filter(None, ("the DVV" if each.legacy else "", each.key)))
            yield f"  {each.path} ({whose})"
        if more := len(correction.stale) - len(shown):
            yield f"  and {more:,} more (--all lists them)"
    yield from [""] * (not correction.is_empty)
    yield from correction.notes
    if not (correction.undone and correction.is_empty):
        yield _verdict(correction)
    if correction.record:
        yield f"On another computer, --undo also needs --record with this file: {correction.record}"


def _is_routine(what: str) -> bool:
    return what.startswith(("embedded", "TIFF", "language"))


def _change(edit: Edit, indent: str) -> Iterator[str]:
    old, new = ("none" if value is None else f'"{value}"' for value in (edit.old, edit.new))
    if edit.old is None and edit.new is None:
        yield f"{indent}{edit.what}"
    elif len(line := f"{indent}{edit.what}: {old} -> {new}") <= _WIDTH:
        yield line
    else:
        yield from (f"{indent}{edit.what}: {old}", f"{indent}{'->':>{len(edit.what) + 1}} {new}")


def _verdict(correction: Correction) -> str:
    if correction.is_empty:
        return "There is nothing to change."
    counts = (len(correction.files), "file"), (len(correction.moves), "name")
    size = " and ".join(counted(number, noun) for number, noun in counts if number)
    if correction.undone:
        return f"The correction is undone: {size} restored."
    if correction.applied:
        return f"Changed {size}. To take that back, run the command with --undo alone."
    return f"This would change {size}. Nothing has been changed: add --apply to do it."
