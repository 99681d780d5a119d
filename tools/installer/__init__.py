"""Builds the Windows installer and the portable zip."""

from pathlib import Path

HERE = Path(__file__).resolve().parent
REPO = HERE.parents[1]


class BuildError(Exception):
    """A cause that the person who builds can mend."""
