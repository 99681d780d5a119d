"""`ndnp rules`."""

from typing import Annotated

import typer

from ndnp.cli.batches import Profile


def rules(
    rule: Annotated[
        str | None, typer.Argument(metavar="[RULE]", help="A rule id, or an area such as tiff.")
    ] = None,
    profile: Profile = "ndnp",
) -> None:
    """List the rules, or explain one.

    \b
    Examples:
      ndnp rules tiff
      ndnp rules tiff.resolution
    """
    from ndnp.profile.explain import explain
    from ndnp.profile.load import load_profile
    from ndnp.reports.plain import visible

    for line in explain(load_profile(profile), rule):
        typer.echo(visible(line))
