"""The writers of each NDNP format. They make built batches, and the sample batches too."""
