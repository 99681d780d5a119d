"""What Open ONI's loader would lose of a batch, or stop at.

The loader is lenient where NDNP is strict, and takes the first match of a search where NDNP names
one place. So each document is read here as the loader reads it.
"""

from ndnp.profile.load import Profile


def is_for_loader(profile: Profile) -> bool:
    return "oni.folder-name" in profile.tables
