"""Writers of conforming NDNP files, for the sample batches, the tests and the benchmark.

Nothing here imports `ndnp`, so a mistake in the validator cannot hide in its own test data.
They need `opj_compress` and the Liberation Serif fonts.
"""
