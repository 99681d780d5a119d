"""The document catalog: the shape of its entries, and the features that they declare."""

from typing import Any

from pikepdf import Array, Dictionary, Object, Stream

from ndnp.formats.pdf.document import (
    Document,
    get,
    integer,
    items,
    label,
    name,
    number,
    text,
    tree_nodes,
    tree_pairs,
)
from ndnp.formats.pdf.envelope import VERSIONS

#: The entries that other checks rely on, and what each must be.
_SHAPES: dict[str, type] = {
    "Names": Dictionary,
    "Dests": Dictionary,
    "PageLabels": Dictionary,
    "Metadata": Stream,
}
_HIDDEN_CONTROLS = {"HideToolbar": "tool bars", "HideMenubar": "menus", "HideWindowUI": "controls"}


def check_catalog(document: Document) -> None:
    root = document.pdf.Root
    for key, shape in _SHAPES.items():
        if (value := get(root, key)) is not None and not isinstance(value, shape):
            message = f"The catalog's {key} entry is not a {shape.__name__.lower()}."
            document.invalid("pdf.catalog-entry", message, root)
    _check_version(document)
    for key in ("Dests", "EmbeddedFiles", "JavaScript"):
        _check_tree(document, get(root, "Names", key), key, "Names")
    if isinstance(labels := get(root, "PageLabels"), Dictionary):
        _check_tree(document, labels, "PageLabels", "Nums")
        _check_labels(document, labels)
    document.found.properties.update(_features(root))


def _check_version(document: Document) -> None:
    """An update that is appended to a file can raise its version only here."""
    root, properties = document.pdf.Root, document.found.properties
    if (value := get(root, "Version")) is None:
        return
    version = name(value) or text(value) or str(number(value))
    if version in VERSIONS:
        properties["version"] = max(properties["version"], version)
    else:
        message = "The catalog's Version entry is not a version of PDF."
        document.invalid("pdf.catalog-entry", message, root)


def _check_tree(document: Document, root: Any, key: str, leaves: str) -> None:
    for node in tree_nodes(root):
        lists = [value for value in (get(node, "Kids"), get(node, leaves)) if value is not None]
        if (
            not isinstance(node, Dictionary)
            or not all(isinstance(value, Array) for value in lists)
            or len(items(get(node, leaves))) % 2
        ):
            message = f"The catalog's {key} tree has a damaged node{label(node)}."
            document.invalid("pdf.catalog-entry", message, node)
            return


def _check_labels(document: Document, labels: Dictionary) -> None:
    for first, style in tree_pairs(labels, "Nums"):
        start = get(style, "St")
        if integer(first) is None or not isinstance(style, Dictionary):
            fault = "is not a page index with a dictionary"
        elif start is not None and (integer(start) or 0) < 1:
            fault = "starts counting below 1"
        else:
            continue
        document.invalid("pdf.catalog-entry", f"A range of page labels {fault}.", labels)


def _first_label(root: Object) -> str | None:
    """What a reader shows as the number of the first page, if that is in figures or in words."""
    for _, style in tree_pairs(get(root, "PageLabels"), "Nums"):
        kind, start = name(get(style, "S")), integer(get(style, "St")) or 1
        if kind in (None, "D"):
            return (text(get(style, "P")) or "") + (str(start) if kind else "") or None
        break
    return None


def _features(root: Object) -> dict[str, Any]:
    fields = [
        field
        for top in items(get(root, "AcroForm", "Fields"))
        for field in tree_nodes(top)
        if isinstance(field, Dictionary)
    ]
    signatures = [get(field, "V") for field in fields if name(get(field, "FT")) == "Sig"]
    signatures += [get(root, "Perms", key) for key in ("DocMDP", "UR", "UR3")]
    return {
        "tagged": get(root, "MarkInfo", "Marked") is True,
        "signed": any(isinstance(signature, Dictionary) for signature in signatures),
        "has_form": bool(fields or items(get(root, "AcroForm", "XFA"))),
        "attachments": sum(1 for _ in tree_pairs(get(root, "Names", "EmbeddedFiles"))),
        "opens_centered": get(root, "ViewerPreferences", "CenterWindow") is True,
        "page_label": _first_label(root),
        "page_layout": name(get(root, "PageLayout")) or "SinglePage",
        "page_mode": name(get(root, "PageMode")) or "UseNone",
        "hidden_controls": [
            words
            for key, words in _HIDDEN_CONTROLS.items()
            if get(root, "ViewerPreferences", key) is True
        ],
    }
