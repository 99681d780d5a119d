"""An invented newspaper, for the sample batches, the tests and the benchmark.

Its files are written by `ndnp.production.writers`, as those of `ndnp build` are. It needs
`opj_compress` and the Liberation Serif fonts.
"""
