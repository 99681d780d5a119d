"""The gaps that the calendar marks are those that the collation rules find."""

from ndnp.batch.rhythm import Gap, find_gaps

__all__ = ["Gap", "find_gaps"]
