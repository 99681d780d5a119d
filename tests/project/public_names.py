"""The public functions, classes and arguments of the installed package, one on a line.

Run with a release installed, it prints the list that is kept as tests/data/api-<version>.txt.
"""

import dataclasses
import importlib
import inspect
import pkgutil

import ndnp

VERBS = {f"ndnp.verbs.{name}" for name in ndnp.__all__}


def is_public(module):
    private = module.startswith(("ndnp.checks", "ndnp.verbs.", "ndnp.__main__"))
    return module in VERBS or not private


def arguments(function):
    """Those that may be given by position come first, then a star, then the rest."""
    parameters = inspect.signature(function).parameters.values()
    named = [p for p in parameters if p.kind not in (p.VAR_KEYWORD, p.VAR_POSITIONAL)]
    words = {p: p.name + ("" if p.default is p.empty else "=") for p in named}
    by_position = [word for p, word in words.items() if p.kind is not p.KEYWORD_ONLY]
    return [*by_position, "*", *(word for word in words.values() if word not in by_position)]


def lines():
    for found in pkgutil.walk_packages(ndnp.__path__, "ndnp."):
        if not is_public(found.name):
            continue
        for name, value in vars(importlib.import_module(found.name)).items():
            own = not name.startswith("_") and getattr(value, "__module__", None) == found.name
            if own and callable(value) and (found.name not in VERBS or name in ndnp.__all__):
                yield from describe(f"{found.name}:{name}", value)


def describe(name, value):
    is_class = inspect.isclass(value)
    if is_class and not ("__init__" in vars(value) or dataclasses.is_dataclass(value)):
        yield name
    else:
        yield " ".join([name, *arguments(value)])
    for member, inner in vars(value).items() if is_class else ():
        if member.startswith("_"):
            continue
        if inspect.isroutine(inner) and callable(getattr(value, member)):
            yield " ".join([f"{name}.{member}", *arguments(getattr(value, member))])
        elif isinstance(inner, property):
            yield f"{name}.{member}"


if __name__ == "__main__":
    print("\n".join(lines()))
