"""Bags that are unusual, judged as RFC 8493 judges them."""

import hashlib

import pytest

from support import rules


def write_bag(folder, files, encoding="UTF-8", mark=b""):
    for name, text in files.items():
        (folder / "data" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "data" / name).write_bytes(text.encode())
    (folder / "bagit.txt").write_bytes(mark + declaration(encoding).encode())
    lines = (f"{hashlib.md5(t.encode()).hexdigest()}  data/{name}\n" for name, t in files.items())
    (folder / "manifest-md5.txt").write_bytes("".join(lines).encode(encoding))
    (folder / "bag-info.txt").write_bytes("Source-Organization: Bibliothèque\n".encode(encoding))
    return folder


def declaration(encoding="UTF-8"):
    return f"BagIt-Version: 1.0\nTag-File-Character-Encoding: {encoding}\n"


@pytest.mark.parametrize("encoding", ["UTF-16", "ISO-8859-1"])
def test_tag_files_may_be_in_the_declared_encoding(tmp_path, inspect, encoding):
    assert inspect(write_bag(tmp_path, {"a.txt": "a\n"}, encoding)).ok
    (tmp_path / "data" / "a.txt").write_text("b\n")
    assert "bag.changed" in rules(inspect(tmp_path))


@pytest.mark.parametrize("inner", ["", "old/"])
def test_a_broken_bag_is_sound_payload(tmp_path, inspect, inner):
    write_bag(tmp_path, {f"{inner}bagit.txt": declaration(), f"{inner}a.txt": "a\n"})
    assert inspect(tmp_path).ok
    assert "bag.manifest" in rules(inspect(tmp_path / "data" / inner))


def test_the_declaration_has_no_byte_order_mark(tmp_path, inspect):
    report = inspect(write_bag(tmp_path, {"a.txt": "a\n"}, mark=b"\xef\xbb\xbf"))
    assert rules(report) == ["bag.declaration"] and not report.ok
