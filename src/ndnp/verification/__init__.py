"""The receiver's check. With `ndnp.trust`, all that an auditor must read. Begin at `steps`."""
