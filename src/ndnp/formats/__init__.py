"""Bytes in; properties and faults out. Knows nothing of NDNP, batches or keys."""
