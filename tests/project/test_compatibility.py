"""Programs that were written against a release keep working."""

import importlib
from functools import reduce

import pytest

from project.public_names import arguments
from support import REPO


def breakage(line):
    name, *old = line.split()
    module, _, path = name.partition(":")
    try:
        value = reduce(getattr, path.split("."), importlib.import_module(module))
    except (ImportError, AttributeError):
        # XPath 2 needs a library that Python 3.11 lacks.
        return None if "xpath2" in module else f"{name} is gone"
    if not old:
        return None
    new = arguments(value)
    by_position = [word.rstrip("=") for word in old[: old.index("*")]]
    in_order = [word.rstrip("=") for word in new[: len(by_position)]] == by_position
    kept = all(word in new or f"{word}=" in new for word in old)
    optional = all(word in old or word.endswith("=") for word in new)
    return None if in_order and kept and optional else f"{name} took {old}, and now takes {new}"


@pytest.mark.parametrize("kept", sorted(REPO.glob("tests/data/api-*.txt")), ids=lambda p: p.stem)
def test_every_released_name_takes_its_released_arguments(kept):
    lines = kept.read_text(encoding="utf-8").splitlines()
    assert len(lines) > 500
    assert list(filter(None, map(breakage, lines))) == []
