"""What the tests of correcting and building share."""

import csv
import hashlib
import io

import pikepdf


def snapshot(root):
    """Every folder, and the digest of every file."""
    return {
        path.relative_to(root).as_posix(): path.is_file()
        and hashlib.md5(path.read_bytes()).digest()
        for path in root.rglob("*")
    }


def pixels(root):
    """The compressed image data of every JP2 and PDF, and every master, by file name."""
    found = {path.name: path.read_bytes() for path in root.rglob("*.tif")}
    found |= {path.name: path.read_bytes().partition(b"jp2c")[2] for path in root.rglob("*.jp2")}
    for path in root.rglob("*.pdf"):
        with pikepdf.open(io.BytesIO(path.read_bytes())) as pdf:
            images = (each for each in pdf.objects if isinstance(each, pikepdf.Stream))
            found[path.name] = {i.read_raw_bytes() for i in images if i.get("/Subtype") == "/Image"}
    return {name: hash(frozenset(v) if isinstance(v, set) else v) for name, v in found.items()}


def write_rows(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


def facts(rows, but=("file", "mets")):
    return [{name: value for name, value in row.items() if name not in but} for row in rows]
