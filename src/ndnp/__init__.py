"""Validate, sign and verify batches of the National Digital Newspaper Program."""
