"""Tasks for real worker processes, which must be able to import them."""

import os

from ndnp.validation import pages


def die_on_odd(number):
    if number % 2:
        os.abort()
    print("noise that must not reach the parent", flush=True)
    return number


def crash_on_one_pdf(settings, root, unit):
    """As if a native library took the process down on one file."""
    if any(file.path.endswith("0003.pdf") for file in unit.files):
        os.abort()
    return pages.check_page(settings, root, unit)


def die_in_turn():
    from ndnp.files.turns import reader

    with reader().reading(1):
        os._exit(3)


_kept = []


def keep(value):
    _kept.append(value)


def kept():
    return _kept


def process_id(_):
    return os.getpid()
