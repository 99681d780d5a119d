"""Help and refusals that show none of the parser's own notation."""

from collections.abc import Callable
from typing import Any

import typer
from typer.core import TyperCommand


class Command(TyperCommand):
    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        """Typer puts braces around an argument that is required."""
        return [piece.strip("{}") for piece in super().collect_usage_pieces(ctx)]


def within(least: int, most: int | None = None) -> Callable[[int | None], int | None]:
    """A callback for an option that takes a number."""

    def check(number: int | None) -> int | None:
        if number is None or (least <= number and (most is None or number <= most)):
            return number
        allowed = f"{least} or more" if most is None else f"from {least} to {most}"
        raise typer.BadParameter(f"It must be {allowed}.")

    return check
