"""Reasons why a command cannot run. What is wrong with a batch is a finding, not an exception."""


class NdnpError(Exception):
    """The command could not run. The message names the file and cause, and what to do."""


class Cancelled(NdnpError):
    """The caller asked the run to stop."""
